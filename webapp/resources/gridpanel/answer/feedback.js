// From round 2 on: the expert's last answer beside the panel's pooled one.
import { count, el } from "./dom.js";
import { partNames } from "./parts.js";
import { bounded, rangeText, rounded, withUnit } from "./scale.js";
import { stretch } from "./slider.js";

export const estimatesOf = (answer) => answer?.parts ?? (answer?.kind === "estimate" ? [answer] : []);

export const miniature = (scale, range, classes = "") =>
  el("div.track.thin", { hidden: !bounded(scale) }, stretch(el(`div.bar${classes}`), scale, range));

function inWords(scale, range) {
  if (!scale.words.length) return withUnit(scale, rangeText(range, rounded));
  const nearest = (value) => scale.words
    .reduce((best, word) => (Math.abs(word.mode - value) < Math.abs(best.mode - value) ? word : best)).label;
  return `${withUnit(scale, rangeText(range, rounded))} (about ${rangeText(range, nearest)})`;
}

export const panelText = ({ scale, panel }) =>
  withUnit(scale, panel.parts.map((range) => rangeText(range, rounded)).join(" | "));

export function feedback({ scale, form, earlier, panel }, keep) {
  if (!earlier && !panel) return null;
  const own = estimatesOf(earlier?.answer);
  const line = (who, text, range, classes) =>
    [el("dt", {}, who), el("dd", {}, text, range && miniature(scale, range, classes))];
  return el("section.feedback", { "aria-label": "Earlier answers" },
    partNames(form).map((name, i) => [
      name && el("strong", {}, name),
      el("dl", {},
        earlier && line(`You, round ${earlier.round}`, (own[i] ?? earlier.answer).typed, own[i], ""),
        panel && line("The panel", inWords(scale, panel.parts[i]), panel.parts[i], ".pooled")),
    ]),
    earlier?.reason && el("p.hint.typed", {}, `Your reason: ${earlier.reason}`),
    el("div.actions", {},
      el("span.hint", {}, panel ? `${count(panel.answers, "answer")} pooled` : "Too few answered to show the panel."),
      earlier && keep));
}
