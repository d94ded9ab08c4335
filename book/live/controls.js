// First, back, next, last, play and the slider, and the keys that do the same.

import { all, one } from "./dom.js";

/** @typedef {import("./view.js").View} View */

/** Milliseconds a step: long enough to follow, or quicker if there are very many. */
const PACE = 1100;
const QUICK_PACE = 250;
const MANY = 40;

/** @type {Record<string, string>} */
const KEYS = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last" };

/**
 * @param {HTMLElement} root
 * @param {View} view
 */
export function startControls(root, view) {
  const slider = one(root, ".controls input", HTMLInputElement);
  const play = one(root, ".play", HTMLButtonElement);
  const says = one(root, ".says", HTMLElement);
  const buttons = all(root, ".controls button", HTMLButtonElement);
  let timer = 0;

  const pause = () => {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
    says.ariaLive = "polite";
  };
  const begin = () => {
    view.go(view.step < view.last ? view.step + 1 : 0);
    const advance = () => view.busy || view.go(view.step + 1);
    timer = window.setInterval(advance, view.last > MANY ? QUICK_PACE : PACE);
    play.textContent = "Pause";
    // A screen reader could not keep up.
    says.ariaLive = "off";
  };
  /** @param {string} action */
  const act = (action) => {
    const wasPlaying = timer !== 0;
    pause();
    const steps = {
      first: 0,
      back: view.step - 1,
      next: view.step + 1,
      last: Infinity,
    };
    if (action in steps) view.go(steps[/** @type {keyof steps} */ (action)]);
    else if (!wasPlaying) begin();
  };

  for (const button of buttons) button.onclick = () => act(button.dataset.action ?? "");
  slider.oninput = () => view.go(slider.valueAsNumber);
  const figure = root.closest(".live") ?? root;
  figure.addEventListener("input", pause);
  for (const button of all(figure, ".reset, .random, .try", HTMLElement)) {
    button.addEventListener("click", pause);
  }
  root.addEventListener("keydown", (event) => {
    const action = KEYS[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const target = /** @type {Element} */ (event.target);
    // These have their own use for the keys.
    const isTaken = target.matches("input, textarea, select, .scroller:focus-visible");
    if (!action || isModified || isTaken) return;
    event.preventDefault();
    act(action);
  });

  view.addEventListener("frame", () => {
    if (view.busy) return;
    const { step, last } = view;
    if (step === last) pause();
    slider.max = `${last}`;
    slider.value = `${step}`;
    const count = `${step.toLocaleString("en")} of ${last.toLocaleString("en")}`;
    one(root, ".count", HTMLElement).textContent = slider.ariaValueText = count;
    for (const button of buttons.filter((other) => other !== play)) {
      const goesBack = ["first", "back"].includes(button.dataset.action ?? "");
      // Not `disabled`, which would throw the keyboard out of the figure.
      button.ariaDisabled = `${step === (goesBack ? 0 : last)}`;
    }
  });
}
