// One view of the module's: asking for a frame, and showing it or the fault.

import { one, show } from "./dom.js";
import { fieldsIn } from "./fields.js";
import { equipPictures } from "./viewport.js";

/** @typedef {Pick<import("./engine.js").Engine, "ask" | "stop">} Engine */
/** @typedef {import("./engine.js").Fields} Fields */
/** @typedef {import("./engine.js").Request} Request */

/** How many milliseconds pass before we offer to stop. */
const PATIENCE = 400;

/** The module's numbers have 32 bits. */
const MAX_STEP = 2 ** 32 - 1;

/** It sends the event "frame" when it has dealt with an answer. */
export class View extends EventTarget {
  /** The step that was last asked for, and the greatest that there is. */
  step = 0;
  last = 0;
  #pending = 0;
  /** @type {Fields} What the picture is of: the last input that had no fault. */
  #good = {};
  /** @type {Fields | undefined} Newer input, which has had no answer yet. */
  #trying;
  #shownStep = 0;
  #root;
  #engine;

  /**
   * @param {HTMLElement} root
   * @param {Engine} engine
   */
  constructor(root, engine) {
    super();
    this.#root = root;
    this.#engine = engine;
  }

  get busy() {
    return this.#pending > 0;
  }

  /**
   * @param {Fields} fields
   * @param {number} step
   */
  update(fields, step = Infinity) {
    this.#trying = fields;
    void this.#ask(fields, step);
  }

  /** @param {number} step */
  go(step) {
    void this.#ask(this.#trying ?? this.#good, Math.max(0, step));
  }

  /**
   * @param {Fields} fields
   * @param {number} step
   */
  async #ask(fields, step) {
    this.step = Math.min(step, fields === this.#good ? this.last : MAX_STEP);
    const request = { view: this.#root.dataset.view ?? "", fields, step: this.step };
    this.#pending += 1;
    const answer = await patiently(this.#root, this.#engine, this, request);
    this.#pending -= 1;
    this.#root.ariaBusy = `${this.busy}`;
    if (!answer) return;

    const part = (/** @type {string} */ name) =>
      one(this.#root, `.${name}`, HTMLElement);
    if (fields === this.#trying) {
      this.#trying = undefined;
      show(part("faults"), answer.fault ?? "");
      show(part("notes"), answer.notes ?? "");
      this.#root.classList.toggle("stale", Boolean(answer.fault));
      this.#blame(answer.field ?? "");
    }
    if (!answer.fault) {
      this.#root.classList.remove("foreign");
      [this.#good, this.#shownStep, this.last] = [fields, answer.step, answer.last];
      show(part("says"), answer.says);
      show(part("shows"), answer.shows);
      equipPictures(part("shows"));
    }
    if (!this.busy) this.step = this.#shownStep;
    this.dispatchEvent(new Event("frame"));
  }

  /** @param {string} name */
  #blame(name) {
    // The playground's sections share a language, whose faults are shown only once.
    const own = fieldsIn(this.#root);
    const isShared = name !== "" && !own.some((field) => field.name === name);
    this.#root.classList.toggle("shared-fault", isShared);
    const figure = this.#root.closest(".live") ?? this.#root;
    const asked = this.#root.querySelector(".controls") ? fieldsIn(figure) : own;
    for (const field of asked) field.ariaInvalid = `${field.name === name}`;
  }
}

/**
 * Asks the engine, and shows a button to stop it if the answer is slow to come.
 *
 * @param {HTMLElement} root
 * @param {Engine} engine
 * @param {object} asker
 * @param {Request} request
 */
export async function patiently(root, engine, asker, request) {
  const stop = Object.assign(document.createElement("button"), {
    type: "button",
    className: "stop",
    textContent: "Working… Stop",
    onclick: () => engine.stop(),
  });
  const offer = () => {
    // One button stops everything, so the first section that is waiting has the only
    // one.
    if (!document.querySelector(".live .stop"))
      one(root, ".faults", HTMLElement).before(stop);
  };
  const timer = setInterval(offer, PATIENCE);
  root.ariaBusy = "true";
  const answer = await engine.ask(asker, request);
  root.ariaBusy = "false";
  clearInterval(timer);
  if (document.activeElement === stop) root.focus({ preventScroll: true });
  stop.remove();
  return answer;
}
