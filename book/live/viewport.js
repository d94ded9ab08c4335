// Panning and zooming. A picture sits in a scroller, so touch and the keyboard pan it
// with no help from us, and zooming only sets its width.

import { all, one } from "./dom.js";

const FACTOR = 1.4;
const MAX_SCALE = 3;

/** @type {WeakMap<Element, string | null>} The last `viewBox` of each. */
const seen = new WeakMap();

/**
 * Call this whenever the contents of `root` have changed.
 *
 * @param {HTMLElement} root
 */
export function equipPictures(root) {
  for (const picture of all(root, ".picture", HTMLElement)) {
    const scroller = one(picture, ".scroller", HTMLElement);
    const box = one(scroller, "svg", SVGSVGElement).getAttribute("viewBox");
    if (!seen.has(picture)) equip(picture, scroller);
    if (seen.get(picture) !== box) scroller.removeAttribute("style");
    seen.set(picture, box);
  }
  for (const scroller of all(root, ".scroller", HTMLElement)) {
    // The contents change size in zooming, and the scroller with the window.
    [scroller, ...scroller.children].forEach((element) => resizes.observe(element));
    follow(scroller);
  }
}

/** Only what does not fit takes the keyboard, and has buttons on a wide screen. */
const resizes = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const scroller = target.closest(".scroller");
    if (!target.isConnected || !scroller) {
      resizes.unobserve(target);
      continue;
    }
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = scroller;
    const isLarge = scrollWidth > clientWidth + 1 || scrollHeight > clientHeight + 1;
    scroller.classList.toggle("large", isLarge);
    const attributes = {
      tabindex: "0",
      role: "group",
      "aria-label": "Pan with the arrow keys",
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (isLarge) scroller.setAttribute(name, value);
      else scroller.removeAttribute(name);
    }
  }
});

/**
 * Scrolls just far enough to keep the action in sight.
 *
 * @param {HTMLElement} scroller
 */
function follow(scroller) {
  const frame = scroller.getBoundingClientRect();
  // Of many lit states, the last is the furthest on.
  const lit = all(scroller, ".state.lit, td.lit, th.lit, .head", Element).at(-1);
  const action = scroller.querySelector(".state.pointed, td.pointed") ?? lit;
  const box = (
    action ?? scroller.querySelector(".state.source")
  )?.getBoundingClientRect();
  if (!box) return;
  const isAcross = box.left >= frame.left && box.right <= frame.right + 1;
  if (isAcross && box.top >= frame.top && box.bottom <= frame.bottom + 1) return;
  scroller.scrollBy(
    box.x + box.width / 2 - (frame.x + frame.width / 2),
    box.y + box.height / 2 - (frame.y + frame.height / 2),
  );
}

/**
 * @param {HTMLElement} picture
 * @param {HTMLElement} scroller
 */
function equip(picture, scroller) {
  const tools = Object.assign(document.createElement("div"), { className: "zoom" });
  /** @type {[string, string, number][]} */
  const buttons = [
    ["−", "Zoom out", 1 / FACTOR],
    ["+", "Zoom in", FACTOR],
    ["Fit", "Fit", 0],
  ];
  for (const [textContent, ariaLabel, factor] of buttons) {
    const onclick = () => zoom(scroller, factor);
    const properties = { type: "button", textContent, ariaLabel, onclick };
    tools.append(Object.assign(document.createElement("button"), properties));
  }
  picture.append(tools);

  scroller.onpointermove = (event) => {
    if (event.pointerType !== "mouse" || event.buttons !== 1) return;
    // A hand that slips while it picks a state must not lose the click to panning.
    if (event.target instanceof Element && event.target.matches(".pick")) return;
    scroller.setPointerCapture(event.pointerId);
    scroller.scrollBy(-event.movementX, -event.movementY);
  };
  // A pinch on a touchpad arrives as the wheel with Ctrl held.
  scroller.onwheel = (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(scroller, FACTOR ** Math.max(-1, Math.min(1, -event.deltaY / 50)), event);
  };
  let spread = 0;
  scroller.addEventListener("touchstart", () => (spread = 0), { passive: true });
  scroller.addEventListener("touchmove", (event) => {
    const [a, b] = event.touches;
    if (!a || !b) return;
    if (event.cancelable) event.preventDefault();
    const now = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    const middle = { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 };
    if (spread > 0) zoom(scroller, now / spread, middle);
    spread = now;
  });
}

/**
 * Scales a picture, down to where all of it shows, and keeps one point of it still.
 *
 * @param {HTMLElement} scroller
 * @param {number} factor
 * @param {{ x: number, y: number }} [pivot] The middle by default.
 */
function zoom(scroller, factor, pivot) {
  const svg = one(scroller, "svg", SVGSVGElement);
  const [frame, before] = [
    scroller.getBoundingClientRect(),
    svg.getBoundingClientRect(),
  ];
  const { x, y } = pivot ?? {
    x: frame.x + frame.width / 2,
    y: frame.y + frame.height / 2,
  };
  const { width, height } = svg.viewBox.baseVal;
  const tallest = parseFloat(getComputedStyle(scroller).maxHeight);
  const fit = Math.min(frame.width / width, tallest / height, 1);
  const scale = Math.max(fit, Math.min(MAX_SCALE, (before.width / width) * factor));
  scroller.style.setProperty("--zoomed-width", `${Math.floor(scale * width)}px`);

  const after = svg.getBoundingClientRect();
  const grown = after.width / before.width;
  scroller.scrollBy(
    after.x + (x - before.x) * grown - x,
    after.y + (y - before.y) * grown - y,
  );
}
