// Answers of several parts are typed with | between them.

export const splitParts = (typed, size) => {
  const texts = typed.split("|");
  return Array.from({ length: size }, (unused, i) => (texts[i] ?? "").trim());
};

export const joinParts = (texts) => (texts.some(Boolean) ? texts.join(" | ").trim() : "");

export const partNames = (form) =>
  form.parts ?? form.levels?.map((level) => `${Number((100 * level).toPrecision(4))} %`) ?? [""];
