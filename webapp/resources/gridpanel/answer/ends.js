// The two typed ends of a range. One end alone is an exact answer.
import { el, textInput } from "./dom.js";
import { spellValue, spelt, stored } from "./spelling.js";
import { t } from "./text.js";

/** Phones' number pads have no minus sign and no "e". */
export const keypad = (scale) => (scale.low >= 0 && !scale.log ? "decimal" : "text");

export function ends(scale, name, oninput) {
  const [from, to] = [t("ends.from"), t("ends.to")].map((label) => textInput({
    "aria-label": name ? `${name}: ${label.toLowerCase()}` : label,
    inputmode: keypad(scale),
    maxlength: 60,
    oninput: () => oninput(text()),
  }));
  const text = () => [from, to].map((end) => stored(scale, end.value.trim())).filter(Boolean).join(" to ");
  return {
    node: el("div.ends", {},
      el("label", {}, el("span", {}, t("ends.from")), from),
      el("label", {}, el("span", {}, t("joint")), to),
      scale.unit && el("span.unit", {}, scale.unit)),

    /** Shows a range or, where there is none, the text that could not be read. Typing is left alone. */
    show(range, typed) {
      if (typed !== undefined && text() === typed.trim() && [from, to].includes(document.activeElement)) return;
      const [first, ...rest] = range ? [range.lower, range.upper].map((end) => spellValue(scale, end))
        : (typed ?? "").split(" to ").map((end) => spelt(scale, end));
      from.value = first;
      to.value = rest.join(` ${t("joint")} `);
    },
  };
}
