// Runs the module. The first message is the compiled module, and each later one a
// request.

import { answer, instantiate } from "./module.js";

self.onmessage = (
  /** @type {MessageEvent<WebAssembly.Module | string>} */ { data },
) => {
  if (typeof data === "string") return self.postMessage(answer(data));
  instantiate(data);
  self.postMessage("ready");
};
