// Step 1: opening an assignment, changing it, and saving it.

import { all, one, show, tell } from "../dom.js";
import { download } from "../download.js";
import { read, write } from "../fields.js";
import { equipPictures } from "../viewport.js";
import { ProblemForm } from "./form.js";
import { contentsOf } from "./intake.js";
import { nearest } from "./page.js";

/** @typedef {import("../engine.js").Fields} Fields */

const RETITLED =
  "your marks and comments have moved to the new title; if this is another " +
  "assignment, undo that and choose “Start a new one”";

export class Assignment {
  /** @type {{ fields: Fields, isTheSame: boolean }[]} What it was before each change. */
  #history = [];
  #page;
  #form;

  /** @param {import("./page.js").Page} page */
  constructor(page) {
    this.#page = page;
    this.#form = new ProblemForm(page, (fields, faults) =>
      this.#change("put", fields, faults),
    );
    const faults = this.#faults;

    page.part(".add").onclick = () => this.#form.open("");
    page.part(".start-new").onclick = () => this.#change("blank", {}, faults);
    page.part(".handout").onclick = () => page.save("handout", {}, faults);
    page.part(".save-toml").onclick = () =>
      page.inTurn(async () =>
        download("assignment.toml", page.store.assignment.toml ?? ""),
      );
    page.part(".undo-change").onclick = () => page.inTurn(() => this.#undo());

    page.part(".settings").onchange = ({ target }) => {
      const { name } = /** @type {HTMLInputElement} */ (target);
      const value = read(page.part(".settings"))[name] ?? "";
      void this.#change("set", { key: name, value }, faults);
    };
    const text = page.part(".as-toml");
    // What is typed is stored at once, and read when the teacher has finished.
    text.oninput = () =>
      (page.store.assignment = { ...page.store.assignment, ...read(text) });
    text.onchange = () => page.inTurn(() => this.#show({ isTheSame: true }));
    page.part(".set-problems").onclick = (event) => this.#actOnAProblem(event);
  }

  get #faults() {
    return this.#page.part("#setting .messages .faults");
  }

  /** Shows the assignment that is stored. */
  restore() {
    this.#history = [];
    this.#form.close();
    return this.#page.inTurn(() => this.#show({ isTheSame: false }));
  }

  /** @param {File[]} files A TOML file, or the references that it names, or both. */
  async open(files) {
    try {
      const named = files.map(async (file) => [file.name, await contentsOf(file)]);
      const chosen = Object.fromEntries(await this.#page.during(Promise.all(named)));
      if (await this.#change("open", { chosen: JSON.stringify(chosen) }, this.#faults))
        this.#unfold(0);
    } catch (error) {
      tell(this.#faults, "fault", /** @type {Error} */ (error).message);
    }
  }

  /**
   * Has the module change the assignment. Says whether it could.
   *
   * @param {string} view
   * @param {Fields} fields
   * @param {Element} faults
   */
  async #change(view, fields, faults) {
    const { desk, store } = this.#page;
    let isChanged = false;
    await this.#page.inTurn(async () => {
      const { fault, toml, beside } = await desk.get(view, {
        ...store.assignment,
        ...fields,
      });
      show(faults, fault ?? "");
      if (fault) return;
      // The form knows its problem by its place, which these may change.
      if (view !== "set") this.#form.close();
      const count = this.#problems.length;
      const isTheSame = view !== "open" && view !== "blank";
      this.#history.push({ fields: store.assignment, isTheSame });
      store.assignment = { toml, beside };
      await this.#show({ isTheSame });
      if (view === "put") this.#unfold(count);
      isChanged = true;
    });
    return isChanged;
  }

  async #undo() {
    const last = this.#history.pop();
    if (!last) return;
    this.#page.store.assignment = last.fields;
    this.#form.close();
    await this.#show(last);
  }

  /** @param {{ isTheSame: boolean }} how Whether it is an edit, and no other assignment. */
  async #show({ isTheSame }) {
    const page = this.#page;
    const { store } = page;
    const answer = await page.desk.get("problems", store.assignment);
    // A text that cannot be read has no title, and keeps the decisions that it had.
    const title = answer.settings?.title ?? store.title;
    const notes = page.part("#setting .messages .notes");
    show(notes, "");
    if (!isTheSame) store.title = title;
    else if (store.retitle(title)) tell(notes, "note", RETITLED);

    for (const [name, value] of Object.entries(answer.settings ?? {})) {
      // The teacher may have gone on to type in the next field.
      const isInUse = document.activeElement?.matches(
        `.settings [type=text][name=${name}]`,
      );
      if (!isInUse || !isTheSame) write(page.part(".settings"), { [name]: value });
    }
    write(page.part(".as-toml"), { toml: store.assignment.toml ?? "" });
    show(page.part(".mistakes"), answer.fault ?? answer.mistakes);
    show(page.part(".set-problems"), answer.shows ?? "");
    equipPictures(page.part(".set-problems"));
    page.part(".undo-change").hidden = this.#history.length === 0;
    page.isSound = answer.isSound ?? false;
    page.root.classList.toggle("sound", page.isSound);
    page.announce("assignment");
  }

  get #problems() {
    return all(this.#page.root, ".set-problem details", HTMLDetailsElement);
  }

  /** @param {number} first The place from which the problems are to be shown in full. */
  #unfold(first) {
    this.#problems.slice(first).forEach((problem) => (problem.open = true));
  }

  /** @param {Event} event */
  async #actOnAProblem(event) {
    const { change, remove } = nearest(event, "button")?.dataset ?? {};
    if (remove !== undefined) {
      await this.#change("remove", { place: remove }, this.#faults);
      this.#page.part(".undo-change").focus();
    } else if (change !== undefined && !(await this.#form.open(change))) {
      const text = one(this.#page.root, ".as-toml", HTMLDetailsElement);
      text.open = true;
      one(text, "textarea", HTMLElement).focus();
    }
  }
}
