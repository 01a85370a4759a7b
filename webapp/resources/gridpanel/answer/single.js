// One estimate: words to tap where the scale has them, and a slider with typed ends.
// Like the other forms it gives { node, show(typed, estimates) }, and reports by onchange(typed, typing).
import { el } from "./dom.js";
import { ends } from "./ends.js";
import { bounded, limits, rangeAnswer, read, wordsIn } from "./scale.js";
import { slider } from "./slider.js";
import { t } from "./text.js";
import { words } from "./words.js";

export function single({ scale }, onchange) {
  const typedEnds = ends(scale, "", (typed) => onchange(typed, true));
  const track = bounded(scale) && slider(scale, {
    onmove: (range) => typedEnds.show(range),
    onchange: (range, typing) => onchange(rangeAnswer(scale, range), typing),
  });
  const numbers = el("div", {},
    el("p.hint", {}, `${t(track ? "single.drag" : "single.type")} ${limits(scale, false)}`),
    track.node, typedEnds.node);
  const tapped = scale.words.length > 0 && words(scale, (typed) => onchange(typed, false));
  const instead = tapped && el("details.numbers", {}, el("summary", {}, t("single.numbers")), numbers);

  return {
    node: el("div", {}, tapped ? [tapped.node, instead] : numbers),
    show(typed, estimates) {
      const range = estimates[0] ?? read(scale, typed);
      if (track) track.show(range);
      typedEnds.show(range, typed);
      if (!tapped) return;
      tapped.show(typed);
      if (range && !wordsIn(scale, typed).length) instead.open = true;
    },
  };
}
