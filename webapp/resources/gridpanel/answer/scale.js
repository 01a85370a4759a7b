// Numbers and words on a question's scale. The server alone decides what an answer means;
// the reading here only lets the page follow the typing.
import { compact, figure, t } from "./text.js";

const UNBOUNDED = 1e100;
const LEAST_SHARE_OF_AXIS = 0.08;
const NUMBER = String.raw`[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?`;
const RANGE = new RegExp(`^(${NUMBER})%?(?:(?:to|-|;|\\.\\.+)(${NUMBER})%?)?$`);

export const squeeze = (text) => text.toLowerCase().replace(/[\u2010-\u2015\u2212]/g, "-").replace(/\s/g, "");
export const bounded = (scale) => scale.low > -UNBOUNDED && scale.high < UNBOUNDED;
export const tidy = (value) => Number(value.toPrecision(12));

/** A pooled figure to three digits, or two where its range is wide. */
export function rounded(value, { lower, upper } = { lower: value, upper: value }) {
  const place = (number) => Math.floor(Math.log10(Math.abs(number)));
  const supported = value && upper > lower ? Math.max(2, place(value) - place((upper - lower) / 8) + 1) : Infinity;
  return Number(value.toPrecision(Math.min(supported, Math.max(3, place(value) + 1))));
}

export const withUnit = (scale, text) => (scale.unit ? `${text} ${scale.unit}` : text);
export const wordText = (word) => word.shown ?? word.label;

const joined = ({ lower, upper }, spell, joint) => (spell(lower) === spell(upper) ? spell(lower) : `${spell(lower)} ${joint} ${spell(upper)}`);

/** A range to read. */
export const rangeText = (range, spell = figure) => joined(range, spell, t("joint"));

/** A range to store. */
export const rangeAnswer = (scale, range, round = tidy) => joined(range, (end) => clearly(scale, round(end)), "to");

/** From 0 at the low end to 1 at the high end. */
export function position(scale, value) {
  const linear = scale.log ? (number) => Math.log10(Math.max(number, scale.low)) : (number) => number;
  const share = (linear(value) - linear(scale.low)) / (linear(scale.high) - linear(scale.low));
  return Math.max(0, Math.min(1, share));
}

const namesOf = (word) => [word.label, wordText(word)].map(squeeze);
const named = (scale, text) => scale.words.find((word) => namesOf(word).includes(text));

/** The one or two words that the text names, else none. */
export function wordsIn(scale, typed) {
  const text = squeeze(typed);
  const joint = new RegExp(`^(to|${t("joint")}|-|;|\\.\\.+)`);
  const one = named(scale, text);
  if (one) return [one];
  for (const first of scale.words) {
    for (const name of namesOf(first).filter((each) => text.startsWith(each))) {
      const second = named(scale, text.slice(name.length).replace(joint, ""));
      if (second) return [first, second];
    }
  }
  return [];
}

/** Whether a number such as 22.000 or 22,000 could mean thousands, so that the server will ask. */
export const twoWay = (scale, text) => /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)
  && (text.includes(",") || text.replace(/\D/g, "") <= Math.max(-scale.low, scale.high));

/** A number for a field, in a spelling that has one reading. */
export const clearly = (scale, value) => (twoWay(scale, String(value)) ? `${value}0` : String(value));

/** The ends of a word, a number or a range, or null. */
export function read(scale, typed) {
  const words = wordsIn(scale, typed);
  if (words.length) return { lower: words[0].lower, upper: words.at(-1).upper };
  const match = RANGE.exec(squeeze(typed));
  if (!match || match.slice(1).some((end) => twoWay(scale, end))) return null;
  const divisor = typed.includes("%") && !scale.unit && scale.high <= 1 ? 100 : 1;
  const [lower, upper] = [match[1], match[2] ?? match[1]].map((end) => Number(end.replace(",", ".")) / divisor);
  return lower <= upper && lower >= scale.low && upper <= scale.high ? { lower, upper } : null;
}

/** Spells out the start of a word, or of two with a dash between, where only one word fits. */
export function complete(scale, typed) {
  const whole = (start) => {
    const text = squeeze(start);
    const fitting = scale.words.filter((word) => squeeze(wordText(word)).startsWith(text));
    const exact = named(scale, text);
    return /^\p{L}/u.test(text) && (exact ?? (fitting.length === 1 && fitting[0])).label;
  };
  const ends = typed.split(/-| to /).map(whole);
  return whole(typed) || (ends.length === 2 && ends.every(Boolean) ? ends.join(" to ") : typed);
}

/** The round values at which a slider rests, in rising order. */
export function stops(scale) {
  const values = [];
  if (scale.log) {
    const [first, last] = [Math.floor(Math.log10(scale.low)), Math.ceil(Math.log10(scale.high))];
    const digits = last - first > 12 ? [1] : [1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9];
    for (let power = first; power <= last; power++) values.push(...digits.map((digit) => Number(`${digit}e${power}`)));
  } else {
    const width = scale.high - scale.low;
    const step = width >= 4 && width <= 10 ? 0.5 : roundStep(width / 100);
    const first = Math.ceil(scale.low / step);
    for (let i = 0; i <= width / step; i++) values.push(tidy((first + i) * step));
  }
  return [scale.low, ...values.filter((value) => value > scale.low && value < scale.high), scale.high];
}

/** A tick's label. Amounts that run into billions would overlap if written out. */
export const tickText = (scale, value) => (scale.high >= 1e9 && value >= 1000 ? compact(value) : figure(value));

/** The ends, and a few round values that keep clear of them. */
export function ticks(scale) {
  let inner;
  if (scale.log) {
    const powers = stops(scale).filter((value) => value.toExponential().startsWith("1e"));
    inner = powers.filter((value, i) => i % Math.ceil(powers.length / 4) === 0);
  } else {
    const width = scale.high - scale.low;
    const step = width > 5 && width <= 10 ? 1 : roundStep(width / 5);
    inner = Array.from({ length: 11 }, (unused, i) => tidy((Math.ceil(scale.low / step) + i) * step));
  }
  return [scale.low, ...inner.filter((value) => Math.abs(position(scale, value) - 0.5) < 0.41), scale.high];
}

/** An axis for these values: the scale itself, unless they would be lost on it. */
export function around(scale, values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const share = position(scale, most) - position(scale, least);
  if (bounded(scale) && (share === 0 || share > LEAST_SHARE_OF_AXIS)) return scale;
  let ends;
  if (scale.log) {
    const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
    ends = (first === last ? [first - 1, last + 1] : [first, last]).map((power) => Number(`1e${power}`));
  } else {
    const step = roundStep((most - least || Math.abs(most) || 1) / 4);
    const room = least === most ? step : 0;
    ends = [Math.floor((least - room) / step), Math.ceil((most + room) / step)].map((steps) => tidy(steps * step));
  }
  const [low, high] = [Math.max(scale.low, ends[0]), Math.min(scale.high, ends[1])];
  return low < high ? { ...scale, low, high } : scale;
}

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((digit) => digit * power >= least * 0.999);
}

/** What the scale accepts, for a hint. */
export function limits(scale, withEnds = true) {
  const range = withEnds && bounded(scale) ? t("limits.range", figure(scale.low), withUnit(scale, figure(scale.high))) : "";
  if (scale.maxWidth == null) return range;
  return `${range} ${t(scale.log ? "limits.factor" : "limits.width", figure(scale.maxWidth))}`;
}
