// Between an answer as the expert reads and types it ("0,5 bis 1.500") and as it is stored
// ("0.5 to 1500"), which is the same in every language.
import { clearly, rangeText, squeeze, twoWay, wordsIn, wordText } from "./scale.js";
import { DECIMAL_MARK, GROUP_MARK, locale, t } from "./text.js";

export const CANNOT_JUDGE = "cannot judge";

const NUMBERS = /\d+(?:[.,]\d+)*/g;
const THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;
/** The server reads £30,000 by rules of its own, and in [3,5] the comma parts the ends. */
const MARKS_STAY = /\p{Sc}|\b[A-Z]{3}\b|^\s*[[(]/u;

const english = locale === "en-GB";
const eachPart = (text, change) => text.split("|").map((part) => part.replace(/\S(?:.*\S)?/, change)).join("|");
const withMarks = (text, change) => (DECIMAL_MARK !== "," || MARKS_STAY.test(text) ? text : text.replace(NUMBERS, change));

function storedNumber(scale, number) {
  if (GROUP_MARK === "." && THOUSANDS.test(number)) return storedNumber(scale, number.replaceAll(".", ""));
  if (!/^\d+,\d+$/.test(number)) return number;
  const pointed = number.replace(",", ".");
  return twoWay(scale, pointed) ? `${pointed}0` : pointed;
}

/** What to send for what was typed. */
export const stored = (scale, text) => (english ? text : eachPart(text, (part) => {
  if (squeeze(part) === squeeze(t("cannotJudge.typed"))) return CANNOT_JUDGE;
  const named = wordsIn(scale, part);
  if (named.length) return named.map((word) => word.label).join(" to ");
  const joined = part.replace(new RegExp(`(?<=\\d)\\s*${t("joint")}\\s*(?=[-\\d])|\\s+${t("joint")}\\s+`, "i"), " to ");
  return withMarks(joined, (number) => storedNumber(scale, number));
}));

/** What to show for what is stored. The estimates are the server's reading of it, if that is known. */
export function spelt(scale, typed, estimates = []) {
  if (english) return typed;
  let i = -1;
  return eachPart(typed, (part) => {
    const estimate = estimates[++i];
    if (part === CANNOT_JUDGE) return t("cannotJudge.typed");
    const named = wordsIn(scale, part);
    if (named.length) return named.map(wordText).join(` ${t("joint")} `);
    const doubtful = (number) => twoWay(scale, number);
    // A program or a workbook may have stored 1.500, and only the server knows what that came to.
    if (estimate && part.match(NUMBERS)?.some(doubtful)) return rangeText(estimate);
    return withMarks(part.replace(" to ", ` ${t("joint")} `),
      (number) => (/^\d+\.\d+$/.test(number) && !doubtful(number) ? number.replace(".", ",") : number));
  });
}

export const estimatesOf = (answer) => answer?.parts ?? (answer?.kind === "estimate" ? [answer] : []);

export const spellAnswer = (scale, answer) => spelt(scale, answer.typed, estimatesOf(answer));

export const spellValue = (scale, value) => spelt(scale, clearly(scale, value));
