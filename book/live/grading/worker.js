// Runs the grading module. A message is the compiled module, the files that it is to
// read, or a request.

import { answer, instantiate, memory } from "../module.js";
import { Shelf } from "./shelf.js";

let shelf = new Shelf([]);

/** @type {(file: number, offset: number, out: number, length: number) => number} */
function readFile(file, offset, out, length) {
  try {
    const bytes = shelf.read(file, offset, length);
    memory(out, bytes.length).set(bytes);
    return bytes.length;
  } catch {
    return -1;
  }
}

self.onmessage = (
  /** @type {MessageEvent<WebAssembly.Module | Blob[] | string>} */ { data },
) => {
  if (typeof data === "string") self.postMessage(answer(data));
  else if (Array.isArray(data)) shelf = new Shelf(data);
  else instantiate(data, { read_file: readFile });
};
