// Builds elements. Strings always become text, never markup.
import { t } from "./text.js";

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** el("p.hint", { hidden: true, onclick }, "text", child); false and empty children are left out. */
export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const node = document.createElement(name);
  if (classes.length) node.className = classes.join(" ");
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (key.startsWith("aria-") || (value !== false && value != null)) node.setAttribute(key, value);
  }
  node.append(...present(children));
  return node;
}

export const button = (classes, label, onclick, attributes = {}) =>
  el(`button.button${classes}`, { type: "button", onclick, ...attributes }, label);

export const textInput = (attributes) =>
  el("input", { type: "text", autocomplete: "off", spellcheck: "false", maxlength: 400, ...attributes });

export const fill = (node, ...children) => node.replaceChildren(...present(children));

/** Redraws only when the signature changes, so that focus and a click under way survive a save. */
export function fillOnChange(node, signature, children) {
  const text = JSON.stringify(signature);
  if (node.drawnFor === text) return;
  node.drawnFor = text;
  const focused = node.contains(document.activeElement) && document.activeElement;
  fill(node, children());
  if (!focused || focused.isConnected) return;
  // The keyboard keeps its place: on the same button if that is still offered, else on what replaced it.
  const same = [...node.querySelectorAll("button")].find((each) => each.textContent === focused.textContent);
  if (!same) node.tabIndex = -1;
  (same ?? node).focus({ preventScroll: true });
}

/** Previous and next buttons for a long list; nothing where it fits one page. */
export function pager(first, size, total, turnTo) {
  return total > size && el("div.actions.pager", {},
    button(".small", t("pager.previous"), () => turnTo(first - size), { disabled: first === 0 }),
    el("span.hint", {}, t("pager.place", first + 1, Math.min(total, first + size), total)),
    button(".small", t("pager.next"), () => turnTo(first + size), { disabled: first + size >= total }));
}
