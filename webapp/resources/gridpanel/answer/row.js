// A chance for each state, as a range or a word, with what the row allows as a whole.
import { coherence, remainder, rescaled } from "./coherence.js";
import { button, el, fillOnChange } from "./dom.js";
import { ends } from "./ends.js";
import { joinParts, splitParts } from "./parts.js";
import { rangeText, read, tidy, withUnit, wordsIn } from "./scale.js";
import { stretch } from "./slider.js";

const spell = (value) => String(Number(value.toFixed(6)));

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
      return el("p.hint", {}, `Give each state a range. Together they must be able to make ${amount(scale.high)}.`);
    }
    const left = rangeText(remainder(given, scale.high), spell);
    return el("div.notice", {},
      el("p", {}, `That leaves ${withUnit(scale, left)} for “${form.parts[missing[0]]}”.`),
      button(".small", "Use that", () => change(missing[0], left, false)));
  }

  function incoherent(ranges, { over, short }) {
    const mended = rescaled(ranges, scale.high)?.map((range) => rangeText(range, (value) => String(tidy(value))));
    return el("div.notice.warn", {},
      el("p", {}, over
        ? `The low ends already add up to ${amount(scale.high + over)}. Lower them by ${spell(over)} or more in all.`
        : `The high ends add up to only ${amount(scale.high - short)}. Raise them by ${spell(short)} or more in all.`,
      " Until then this is a draft."),
      mended && button(".small", `Scale to fit: ${mended.join(" | ")}`, () => onchange(joinParts(mended), false)));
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
        return found.allowed ? el("p.notice.ok", {}, `These can add up to ${amount(scale.high)}.`) : incoherent(ranges, found);
      });
    },
  };
}

function state(scale, name, onchange) {
  const typedEnds = ends(scale, name, (text) => onchange(text, true));
  const menu = scale.words.length > 0 && el("select", { "aria-label": `${name}: a word`, onchange: () => onchange(menu.value, false) },
    el("option", { value: "" }, "In a word…"),
    scale.words.map((word) => el("option", { value: word.label }, `${word.label} (${rangeText(word)})`)));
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
      note.textContent = narrower ? `The others allow ${withUnit(scale, rangeText(tight, spell))}` : "";
    },
  };
}
