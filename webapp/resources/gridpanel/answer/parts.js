// Answers of several parts are typed with | between them.
import { figure } from "./text.js";

export const splitParts = (typed, size) => {
  const texts = typed.split("|");
  return Array.from({ length: size }, (unused, i) => (texts[i] ?? "").trim());
};

export const joinParts = (texts) => (texts.some(Boolean) ? texts.join(" | ").trim() : "");

export const percent = (share) => figure(Number((100 * share).toPrecision(4)));

export const partNames = (form) =>
  form.parts ?? form.levels?.map((level) => `${percent(level)} %`) ?? [""];
