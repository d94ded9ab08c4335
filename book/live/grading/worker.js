// Runs the grading module. A message is the compiled module, the files that it is to
// read, or a request.

import { answer, instantiate, memory } from "../module.js";
import { Shelf } from "./shelf.js";

let shelf = new Shelf([]);

/** @type {(file: number, offset: number, out: number, length: number) => number} */
function readFile(file, offset, out, length) {
  const bytes = shelf.read(file, offset, length);
  if (bytes) memory(out, bytes.length).set(bytes);
  return bytes?.length ?? -1;
}

/** @param {number} file */
function fileSize(file) {
  return shelf.size(file);
}

self.onmessage = (
  /** @type {MessageEvent<WebAssembly.Module | Blob[] | string>} */ { data },
) => {
  if (typeof data === "string") self.postMessage(answer(data));
  else if (Array.isArray(data)) shelf = new Shelf(data);
  else instantiate(data, { read_file: readFile, file_size: fileSize });
};
