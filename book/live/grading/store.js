// What the page keeps in the browser: the assignment, the roster, and the teacher's
// decisions. It keeps nothing that a student handed in.

import { forgetAll, load, save } from "../saved.js";

/** @typedef {import("../engine.js").Fields} Fields */

/** It sends the event "full" when the browser will not keep something. */
export class Store extends EventTarget {
  /** The example has a drawer of its own, so that it spoils nothing. */
  isExample = false;
  /** Decisions are kept by the title of their assignment. */
  title = "";
  /** @type {Map<string, Fields>} What the browser refused. */
  #unsaved = new Map();

  get hasUnsaved() {
    return this.#unsaved.size > 0;
  }

  /** The fields `toml` and `beside`. */
  get assignment() {
    return this.#get("assignment");
  }

  set assignment(fields) {
    this.#set("assignment", fields);
  }

  /** The fields `roster` and `roster-name`. */
  get roster() {
    return this.#get("roster");
  }

  set roster(fields) {
    this.#set("roster", fields);
  }

  /** The text of `decisions.toml`. It is read afresh, since another tab may add to it. */
  get decisions() {
    return this.#get(`decisions:${this.title}`).decisions ?? "";
  }

  set decisions(decisions) {
    this.#set(`decisions:${this.title}`, { decisions });
  }

  /**
   * Says whether any decisions went with it. They do not if that title has its own.
   *
   * @param {string} title The same assignment's new one.
   */
  retitle(title) {
    const [oldTitle, decisions] = [this.title, this.decisions];
    this.title = title;
    if (countOf(decisions) === 0 || countOf(this.decisions) > 0) return false;
    this.decisions = decisions;
    this.#set(`decisions:${oldTitle}`, {});
    return true;
  }

  forget() {
    this.#unsaved.clear();
    forgetAll("grading:");
  }

  /** @param {string} name */
  #id(name) {
    return `grading:${this.isExample ? "example:" : ""}${name}`;
  }

  /** @param {string} name */
  #get(name) {
    const id = this.#id(name);
    const entries = Object.entries(this.#unsaved.get(id) ?? load(id)?.fields ?? {});
    const texts = entries.filter(([, value]) => typeof value === "string");
    return /** @type {Fields} */ (Object.fromEntries(texts));
  }

  /**
   * @param {string} name
   * @param {Fields} fields
   */
  #set(name, fields) {
    const id = this.#id(name);
    this.#unsaved.delete(id);
    if (save(id, { fields, step: 0 })) return;
    this.#unsaved.set(id, fields);
    this.dispatchEvent(new Event("full"));
  }
}

/** @param {string} decisions As the module writes them. */
export function countOf(decisions) {
  return decisions.match(/^\[\[decision\]\]$/gm)?.length ?? 0;
}
