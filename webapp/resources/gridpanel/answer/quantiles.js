// One number for each level of confidence; the numbers must not fall.
import { el, textInput } from "./dom.js";
import { keypad } from "./ends.js";
import { joinParts, partNames, splitParts } from "./parts.js";
import { limits, read } from "./scale.js";

function meaning(level) {
  if (level === 0.5) return "as likely above as below";
  const [side, chance] = level < 0.5 ? ["below", level] : ["above", 1 - level];
  return `${Number((100 * chance).toPrecision(4))} in 100 that the truth is ${side}`;
}

export function quantiles({ scale, form }, onchange) {
  const names = partNames(form);
  const inputs = names.map(() => textInput({
    inputmode: keypad(scale),
    maxlength: 60,
    oninput: () => onchange(joinParts(inputs.map((input) => input.value.trim())), true),
  }));
  const tied = el("p.notice.warn", { hidden: true }, "Two of your numbers are equal, so this answer cannot be scored or pooled. Move them a little apart.");
  return {
    node: el("div", {},
      el("p.hint", {}, `Give numbers that rise from the first to the last. ${limits(scale)}`),
      inputs.map((input, i) => el("label.quantile", {},
        el("span", {}, el("strong", {}, names[i]), el("span.hint", {}, meaning(form.levels[i]))),
        input, scale.unit && el("span.unit", {}, scale.unit))),
      el("div", { role: "status" }, tied)),
    show(typed) {
      const texts = splitParts(typed, inputs.length);
      const values = texts.map((text) => read(scale, text)?.lower);
      inputs.forEach((input, i) => {
        if (input.value.trim() !== texts[i]) input.value = texts[i];
        input.setAttribute("aria-invalid", values.slice(0, i).some((earlier) => earlier > values[i]));
      });
      tied.hidden = !values.some((value, i) => Number.isFinite(value) && value === values[i - 1]);
    },
  };
}
