// The panel's answers to a question as rows on one axis: a table that is its own chart.
import { button, el, fill } from "./dom.js";
import { partNames } from "./parts.js";
import { around, position, rangeText, rounded, ticks, wordText } from "./scale.js";
import { stretch } from "./slider.js";
import { figure, scientific, t } from "./text.js";

/** With more, the others' rows shrink to strips until their figures are asked for. */
const MOST_LABELLED = 12;

let reasonsOpen = true;

function short(value) {
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-4)) return scientific(Number(value.toPrecision(3)));
  return figure(Number(value.toPrecision(size < 1e5 ? 5 : 7)));
}

const pooledFigure = (value, range) => short(rounded(value, range));
const middle = ({ lower, upper }) => (lower + upper) / 2;

/** The word, or the two words, with exactly these ends; else the figures. */
function said(scale, range) {
  const first = scale.words.find((word) => word.lower === range.lower && word.upper === range.upper);
  if (first) return wordText(first);
  const from = scale.words.findLast((word) => word.lower === range.lower);
  const to = scale.words.find((word) => word.upper === range.upper);
  return from && to && from.mode < to.mode ? `${wordText(from)} ${t("joint")} ${wordText(to)}` : rangeText(range, short);
}

function poolInWords(scale, range) {
  const nearest = (words, part, value) => words
    .reduce((best, word) => (Math.abs(word[part] - value) < Math.abs(best[part] - value) ? word : best));
  // Where two words share an end, the inner one says less.
  const from = nearest([...scale.words].reverse(), "lower", range.lower);
  const to = nearest(scale.words, "upper", range.upper);
  return t("spread.inWords", from.mode < to.mode
    ? `${wordText(from)} ${t("joint")} ${wordText(to)}`
    : wordText(nearest(scale.words, "mode", middle(range))));
}

/** Quantiles share one table, from the lowest to the highest; other parts have one each. */
function table({ scale, form }, name, rows, pick, dense) {
  const quantiles = form.kind === "quantiles";
  const axis = around(scale, rows.flatMap((row) => pick(row.parts)).flatMap(({ lower, upper }) => [lower, upper]));
  const centre = (row) => pick(row.parts)[Math.floor(pick(row.parts).length / 2)];
  const sorted = rows.toSorted((one, other) => one.order - other.order || middle(centre(one)) - middle(centre(other)));

  function line(row) {
    const ranges = pick(row.parts);
    const pooled = row.kind === ".pooled";
    const points = ranges.map((range) => ({ lower: middle(range), upper: middle(range) }));
    const marks = quantiles
      ? [stretch(el("div.whisker"), axis, { lower: points[0].lower, upper: points.at(-1).upper }),
        stretch(el("div"), axis, points[Math.floor(points.length / 2)])]
      : stretch(el("div"), axis, ranges[0]);
    const text = quantiles
      ? points.map(({ lower }) => (pooled ? pooledFigure : short)(lower)).join(" | ")
      : pooled || form.kind === "row" ? rangeText(ranges[0], pooled ? (end) => pooledFigure(end, ranges[0]) : short) : said(scale, ranges[0]);
    const strip = dense && !row.kind;
    const label = (words) => el(strip ? "span.unseen" : "span", {}, words);
    return el(`tr${row.kind}${strip ? ".strip" : ""}`, {},
      el("th", { scope: "row" }, label(row.who)), el("td", {}, el("div.lane", {}, marks)), el("td", {}, label(text)));
  }

  return el(`table.spread.${form.kind}`, { "aria-label": name || t("spread.answers") },
    name && el("caption", {}, name),
    el("colgroup", {}, el("col.who"), el("col"), el("col.said-as")),
    el("thead", {}, el("tr", {}, [t("spread.who"), t("spread.scale"), quantiles ? partNames(form).join(" | ") : t("spread.answer")]
      .map((heading) => el("th", { scope: "col" }, el("span.unseen", {}, heading))))),
    el("tbody", {}, sorted.map(line)),
    el("tfoot", {}, el("tr", {}, el("td"),
      el("td", {}, el("div.marks", { "aria-hidden": true },
        ticks(axis).map((value) => el("span", { style: `left: ${100 * position(axis, value)}%` }, short(value))))),
      el("td", {}, scale.unit))));
}

/** The answers are { expert, own, parts }; the panel's pool may be missing. */
export function chart(question, answers, panel) {
  const { scale, form } = question;
  const rows = answers.map(({ expert, own, parts }) => ({ who: own ? t("you") : expert, kind: own ? ".own" : "", order: own ? 1 : 2, parts }));
  if (panel) rows.push({ who: t("spread.panel"), kind: ".pooled", order: 0, parts: panel.parts });
  if (!rows.length) return null;
  const names = partNames(form);
  const node = el("div");
  const many = answers.length > 2 && answers.length * (form.kind === "row" ? names.length : 1) > MOST_LABELLED;
  let dense = many;
  const toggle = button(".small.quiet", "", () => {
    dense = !dense;
    draw();
  });

  function draw() {
    fill(node,
      form.kind === "quantiles"
        ? [table(question, "", rows, (parts) => parts, dense),
          el("p.hint", {}, t("spread.lines", names[0], names.at(-1), names[Math.floor(names.length / 2)]))]
        : names.map((name, i) => table(question, name, rows, (parts) => [parts[i]], dense)),
      panel && form.kind === "single" && scale.words.length > 0 && el("p.hint", {}, poolInWords(scale, panel.parts[0])));
    fill(toggle, dense ? t("spread.show", answers.length) : t("spread.hide"));
  }

  draw();
  return el("div", {}, node, many && toggle);
}

export function reasons(answers) {
  const giving = answers.filter((answer) => answer.reason);
  return giving.length > 0 && el("details.reasons", { open: reasonsOpen && "", ontoggle: ({ target }) => { reasonsOpen = target.open; } },
    el("summary", {}, t("spread.reasonCount", giving.length)),
    el("ul.posts", { tabindex: 0, "aria-label": t("spread.reasons") }, giving.map(({ expert, own, reason }) =>
      el("li", {}, el("p.by", {}, el("strong", {}, own ? t("you") : expert)), el("p.typed", {}, reason)))));
}

export const whyWithheld = ({ changed }) => (changed
  ? t("spread.changed")
  : t("spread.tooFew"));
