// The page's language: the words that it carries in data-words, and numbers through Intl.

const patterns = Object.assign({}, ...[...document.querySelectorAll("[data-words]")].map((node) => JSON.parse(node.dataset.words)));

export const locale = document.documentElement.lang === "en" ? "en-GB" : document.documentElement.lang;

const format = (options) => new Intl.NumberFormat(locale, { numberingSystem: "latn", ...options });
const mark = (type) => format().formatToParts(1234567.5).find((part) => part.type === type).value;

export const [DECIMAL_MARK, GROUP_MARK] = ["decimal", "group"].map(mark);

const plurals = new Intl.PluralRules(locale);
const counts = format();
// An answer such as 22,000 is asked back, so a value on a scale is never shown like that.
const figures = format({ maximumSignificantDigits: 15, useGrouping: GROUP_MARK !== "," });
const compacts = format({ notation: "compact" });

/** Fills {0}, {1} and so on. Where the key has plural forms, such as key.one, the first value picks one. */
export function t(key, ...values) {
  const pattern = patterns[key] ?? patterns[`${key}.${plurals.select(values[0])}`] ?? patterns[`${key}.other`];
  return pattern.replace(/\{(\d)\}/g, (unused, i) => (typeof values[i] === "number" ? counts.format(values[i]) : values[i]));
}

/** The same, with nodes for values. */
export const withNodes = (key, ...nodes) => patterns[key].split(/\{(\d)\}/).map((piece, i) => (i % 2 ? nodes[piece] : piece));

export const scientific = (value) => value.toExponential().replace("+", "").replace(".", DECIMAL_MARK);

/** A value on a scale, in a spelling that can be typed back. */
export const figure = (value) => (String(value).includes("e") ? scientific(value) : figures.format(value + 0));

export const compact = (value) => (locale === "en-GB" ? compacts.format(value).toLowerCase() : compacts.format(value));
