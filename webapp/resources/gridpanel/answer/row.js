// A chance for each state, as a range or a word, with what the row allows as a whole.
import { coherence, remainder, rescaled } from "./coherence.js";
import { button, el, fillOnChange } from "./dom.js";
import { ends } from "./ends.js";
import { joinParts, splitParts } from "./parts.js";
import { rangeAnswer, rangeText, read, withUnit, wordsIn, wordText } from "./scale.js";
import { stretch } from "./slider.js";
import { spelt } from "./spelling.js";
import { figure, t } from "./text.js";

const round = (value) => Number(value.toFixed(6));
const spell = (value) => figure(round(value));

export function row({ scale, form }, onchange) {
  let texts = [];
  const amount = (value) => withUnit(scale, spell(value));
  const change = (i, text, typing) => onchange(joinParts(texts.with(i, text)), typing);
  const states = form.parts.map((name, i) => state(scale, name, (text, typing) => change(i, text, typing)));
  const verdict = el("div.coherence", { role: "status" });

  function incomplete(ranges) {
    const missing = ranges.flatMap((range, i) => (range ? [] : [i]));
    const given = ranges.filter(Boolean);
    if (missing.length > 1 || !given.length || coherence(given, scale.high).over) {
      return el("p.hint", {}, t("row.give", amount(scale.high)));
    }
    const left = remainder(given, scale.high);
    return el("div.notice", {},
      el("p", {}, t("row.leaves", withUnit(scale, rangeText(left, spell)), form.parts[missing[0]])),
      button(".small", t("row.use"), () => change(missing[0], rangeAnswer(scale, left, round), false)));
  }

  function incoherent(ranges, { over, short }) {
    const mended = rescaled(ranges, scale.high)?.map((range) => rangeAnswer(scale, range));
    return el("div.notice.warn", {},
      el("p", {}, over
        ? t("row.over", amount(scale.high + over), spell(over))
        : t("row.short", amount(scale.high - short), spell(short)),
      " ", t("row.draft")),
      mended && button(".small", t("row.fit", spelt(scale, joinParts(mended))), () => onchange(joinParts(mended), false)));
  }

  return {
    node: el("div", {}, states.map((each) => each.node), verdict),
    /** Whether the form already says what is wrong with its text. */
    explains: () => verdict.querySelector(".warn") !== null
      || (texts.includes("") && texts.every((text) => !text || read(scale, text))),
    show(typed, estimates) {
      texts = splitParts(typed, states.length);
      const ranges = texts.map((text, i) => estimates[i] ?? read(scale, text));
      const found = ranges.every(Boolean) ? coherence(ranges, scale.high) : null;
      states.forEach((each, i) => each.show(texts[i], ranges[i], found?.allowed?.[i]));
      fillOnChange(verdict, texts, () => {
        if (!found) return incomplete(ranges);
        return found.allowed ? el("p.notice.ok", {}, t("row.fits", amount(scale.high))) : incoherent(ranges, found);
      });
    },
  };
}

function state(scale, name, onchange) {
  const typedEnds = ends(scale, name, (text) => onchange(text, true));
  const menu = scale.words.length > 0 && el("select", { "aria-label": t("row.word", name), onchange: () => onchange(menu.value, false) },
    el("option", { value: "" }, t("row.inWord")),
    scale.words.map((word) => el("option", { value: word.label }, `${wordText(word)} (${rangeText(word)})`)));
  const [said, allowed, note] = [el("div.bar.faint"), el("div.bar"), el("span.hint.allowed")];
  return {
    node: el("div.state", {},
      el("div.name", {}, el("strong", {}, name), menu),
      typedEnds.node,
      el("div.track.thin", {}, said, allowed),
      note),
    show(text, range, tight) {
      typedEnds.show(range, text);
      const named = wordsIn(scale, text);
      if (menu) menu.value = named.length === 1 ? named[0].label : "";
      said.hidden = !range;
      allowed.hidden = !tight;
      if (range) stretch(said, scale, range);
      if (tight) stretch(allowed, scale, tight);
      const narrower = tight && rangeText(tight, spell) !== rangeText(range, spell);
      note.textContent = narrower ? t("row.allowed", withUnit(scale, rangeText(tight, spell))) : "";
    },
  };
}
