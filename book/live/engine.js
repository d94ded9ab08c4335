// Hands requests to the worker one at a time, and abandons those that nobody waits for.

/** @typedef {Record<string, string>} Fields */
/** @typedef {{ view: string, fields: Fields, step: number }} Request */

/**
 * @typedef {object} Answer See tools/playground/src/session.rs.
 * @property {string} [fault] HTML. If it is there, so is only `field`.
 * @property {string} [field] The name of the field at fault, or "".
 * @property {string} says HTML, as are the next two.
 * @property {string} shows
 * @property {string} notes
 * @property {number} step
 * @property {number} last
 * @property {string} text From the views "open" and "download".
 * @property {string} syntax From the view "open", as are the next two.
 * @property {string} places
 * @property {boolean} hasCommas
 * @property {Fields} fields From the view "random".
 */

/**
 * @typedef {object} Job
 * @property {object} asker
 * @property {Request} request
 * @property {(answer: Answer | null) => void} resolve
 */

/** How many milliseconds outdated work may go on. A new worker starts with no cache. */
const GRACE = 150;

const STOPPED = '<p class="fault">stopped; change the input to start again</p>';
const CRASHED =
  '<p class="fault">the browser ran out of room for this; try a smaller input, ' +
  "or the automata command</p>";

export class Engine {
  /** @type {Job[]} */
  #waiting = [];
  /** @type {Job | undefined} */
  #running;
  #module;
  #worker;
  /** @type {Engine | undefined} */
  #twin;

  /**
   * Resolves when a worker is running the module.
   *
   * @param {URL} url
   */
  static async load(url) {
    const response = await fetch(url);
    // Not `compileStreaming`, which needs the host to know the type of a .wasm file.
    const engine = new Engine(await WebAssembly.compile(await response.arrayBuffer()));
    await new Promise((resolve, reject) => {
      engine.#worker.addEventListener("message", resolve, { once: true });
      engine.#worker.addEventListener("error", reject, { once: true });
    });
    return engine;
  }

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
    this.#worker = this.#spawn();
  }

  /** A second worker, so that drawing never waits for a long construction. */
  get twin() {
    this.#twin ??= new Engine(this.#module);
    return this.#twin;
  }

  /**
   * Gives the answer, or null if the same asker asks something else in the meantime.
   *
   * @param {object} asker
   * @param {Request} request
   * @returns {Promise<Answer | null>}
   */
  ask(asker, request) {
    this.#drop((job) => job.asker === asker, null);
    const running = this.#running;
    if (running?.asker === asker && running.request.fields !== request.fields) {
      setTimeout(() => this.#running === running && this.#abandon(null), GRACE);
    }
    return new Promise((resolve) => {
      this.#waiting.push({ asker, request, resolve });
      this.#next();
    });
  }

  /** Abandons all work. */
  stop() {
    this.#drop(() => true, refusal(STOPPED));
    this.#abandon(refusal(STOPPED));
  }

  #spawn() {
    const worker = new Worker(new URL("worker.js", import.meta.url), {
      type: "module",
    });
    worker.onmessage = ({ data }) => data !== "ready" && this.#finish(JSON.parse(data));
    worker.onerror = (event) => {
      event.preventDefault();
      this.#abandon(refusal(CRASHED));
    };
    worker.postMessage(this.#module);
    return worker;
  }

  #next() {
    if (this.#running) return;
    this.#running = this.#waiting.shift();
    if (this.#running) this.#worker.postMessage(JSON.stringify(this.#running.request));
  }

  /** @param {Answer | null} answer */
  #finish(answer) {
    this.#running?.resolve(answer);
    this.#running = undefined;
    this.#next();
  }

  /** @param {Answer | null} answer */
  #abandon(answer) {
    if (!this.#running) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = this.#spawn();
    this.#finish(answer);
  }

  /**
   * @param {(job: Job) => boolean} chosen
   * @param {Answer | null} answer
   */
  #drop(chosen, answer) {
    this.#waiting.filter(chosen).forEach((job) => job.resolve(answer));
    this.#waiting = this.#waiting.filter((job) => !chosen(job));
  }
}

/** @param {string} fault */
function refusal(fault) {
  return /** @type {Answer} */ ({ fault, field: "" });
}
