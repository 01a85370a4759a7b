// A scale's words to tap: one, or a span from one to another.
import { button, el } from "./dom.js";
import { wordsIn, wordText } from "./scale.js";
import { t } from "./text.js";

export function words(scale, onchange) {
  let chosen = [];
  let spanning = false;
  const span = button(".small", t("words.between"), () => setSpanning(!spanning));
  const hint = el("span.hint", { role: "status" });
  const buttons = scale.words.map((word) => el("button.word", { type: "button", onclick: (event) => tap(word, event.shiftKey) },
    el("strong", {}, wordText(word)), word.description && el("span", {}, word.description)));

  function setSpanning(on) {
    spanning = on;
    span.setAttribute("aria-pressed", on);
    hint.textContent = !on ? "" : chosen.length === 1 ? t("words.second") : t("words.first");
  }

  function tap(word, shifted) {
    const second = (spanning || shifted) && chosen.length === 1 && chosen[0] !== word;
    chosen = second ? [chosen[0], word].sort((one, other) => one.mode - other.mode) : [word];
    setSpanning(spanning && !second);
    onchange(chosen.map((each) => each.label).join(" to "));
  }

  setSpanning(false);
  return {
    node: el("div", {},
      el("div.words", { role: "group", "aria-label": t("words.title") }, buttons),
      scale.words.length > 1 && el("div.actions.span", {}, span, hint)),
    show(typed) {
      chosen = wordsIn(scale, typed);
      scale.words.forEach((word, i) => buttons[i].setAttribute("aria-pressed",
        chosen.includes(word) || (chosen.length === 2 && word.mode > chosen[0].mode && word.mode < chosen[1].mode)));
    },
  };
}
