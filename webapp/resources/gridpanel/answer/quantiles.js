// One number for each level of confidence; the numbers must not fall.
import { el, textInput } from "./dom.js";
import { keypad } from "./ends.js";
import { joinParts, partNames, percent, splitParts } from "./parts.js";
import { limits, read } from "./scale.js";
import { spelt, stored } from "./spelling.js";
import { t } from "./text.js";

function meaning(level) {
  if (level === 0.5) return t("quantiles.median");
  return level < 0.5 ? t("quantiles.below", percent(level)) : t("quantiles.above", percent(1 - level));
}

export function quantiles({ scale, form }, onchange) {
  const names = partNames(form);
  const inputs = names.map(() => textInput({
    inputmode: keypad(scale),
    maxlength: 60,
    oninput: () => onchange(joinParts(inputs.map((input) => stored(scale, input.value.trim()))), true),
  }));
  const tied = el("p.notice.warn", { hidden: true }, t("quantiles.tied"));
  return {
    node: el("div", {},
      el("p.hint", {}, `${t("quantiles.rise")} ${limits(scale)}`),
      inputs.map((input, i) => el("label.quantile", {},
        el("span", {}, el("strong", {}, names[i]), el("span.hint", {}, meaning(form.levels[i]))),
        input, scale.unit && el("span.unit", {}, scale.unit))),
      el("div", { role: "status" }, tied)),
    show(typed, estimates) {
      const texts = splitParts(typed, inputs.length);
      const values = texts.map((text) => read(scale, text)?.lower);
      inputs.forEach((input, i) => {
        if (stored(scale, input.value.trim()) !== texts[i]) input.value = spelt(scale, texts[i], estimates.slice(i));
        input.setAttribute("aria-invalid", values.slice(0, i).some((earlier) => earlier > values[i]));
      });
      tied.hidden = !values.some((value, i) => Number.isFinite(value) && value === values[i - 1]);
    },
  };
}
