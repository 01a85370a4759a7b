// One question in full: the item, the form of its answer, the reason, and what became of it.
import { comparison } from "./comparison.js";
import { button, count, el, fillOnChange } from "./dom.js";
import { estimatesOf, feedback } from "./feedback.js";
import { quantiles } from "./quantiles.js";
import { row } from "./row.js";
import { single } from "./single.js";
import { CANNOT_JUDGE } from "./store.js";

const FORMS = { single, row, quantiles };
const LONGEST_REASON = 2000;

/** Gives { node, update }; update follows the store without disturbing the typing. */
export function card(store, question, onkeep = () => {}) {
  const set = (change, typing) => store.set([question], change, typing);
  const form = FORMS[question.form.kind](question, (typed, typing) => set({ typed }, typing));
  const decline = button(".decline", "Cannot judge", () => set({ typed: CANNOT_JUDGE }));
  const reason = el("textarea", {
    rows: 2, maxlength: LONGEST_REASON, "aria-label": "Your reason", oninput: () => set({ reason: reason.value }, true),
  });
  const why = el("details.reason", {}, el("summary", {}, "Give a reason (optional)"), reason,
    el("p.hint", {}, "Once the round has closed, the other experts can read it under your pseudonym."));
  const keep = button(".small", "Keep my answer", () => {
    set({ typed: question.earlier.answer.typed, reason: store.value(question).reason || question.earlier.reason });
    onkeep();
  });
  const before = feedback(store, question, keep);
  const outcome = el("div.outcome", { role: "status" });
  // A register's assets are judged at once by family, not by class.
  const group = store.paper.ofRegister ? null : groupAnswer(store, question);
  const compared = store.paper.ofRegister ? comparison(store, question) : null;
  const controls = el("fieldset", {}, before.answers, form.node, outcome, compared?.node, decline, why, group?.node);
  const node = el("article.card.question", {},
    about(question.subject, store.paper.ofRegister),
    el("div.prompt", {}, question.aspect && el("p.eyebrow", {}, question.aspect), el("h3", {}, question.prompt)),
    controls, before.talk);

  function update() {
    const { typed, reason: text } = store.value(question);
    const reading = store.reading(question);
    const declined = typed === CANNOT_JUDGE || reading?.kind === "cannot-judge";
    form.show(declined ? "" : typed, estimatesOf(reading));
    decline.setAttribute("aria-pressed", declined);
    keep.setAttribute("aria-pressed", typed === question.earlier?.answer.typed);
    if (reason.value.trim() !== text.trim()) reason.value = text;
    if (text) why.open = true;
    controls.disabled = !store.open;
    const state = store.state(question);
    // While typing is on its way, the last word about it stays, so that the page does not jump.
    if (state !== "waiting" || !outcome.querySelector(".problem")) {
      fillOnChange(outcome, [state, question.saved, store.refusal(question), typed], () => told(store, question, form));
    }
    group?.update();
    compared?.update();
  }

  update();
  return { node, update };
}

function about({ name, group, attributes, notes, files }, listed) {
  return el("header.subject", {},
    el("h2", { tabindex: -1 }, name, group !== name && !name.startsWith(`${group}: `) && group && el("span.badge", {}, group)),
    attributes.length > 0 && el(listed ? "dl.attributes.listed" : "dl.attributes", {},
      attributes.map((each) => el("div", {}, el("dt", {}, each.name), el("dd", {}, each.value)))),
    notes && el("p.typed.notes", {}, notes),
    files.length > 0 && el("p.files", {},
      files.map((file) => el("a", { href: file.address, target: "_blank", rel: "noopener" },
        file.photo && el("img", { src: file.address, alt: "", loading: "lazy" }), `${file.name} (${file.size})`))));
}

function told(store, question, form) {
  const { typed } = store.value(question);
  const { saved, counting } = question;
  switch (store.state(question)) {
    case "conflict":
      return el("div.notice.warn", {},
        el("p", {}, `This was changed elsewhere to “${saved.answer.typed}”`,
          saved.reason && ` with the reason “${saved.reason}”`, `. Here you gave “${typed}”. Which should count?`),
        el("div.actions", {},
          button(".small", "Keep the one from here", () => store.resolve(question, true)),
          button(".small", "Take the other", () => store.resolve(question, false))));
    case "refused":
      return el("div.notice.bad", {},
        el("p", {}, `“${typed}” was not saved. ${store.refusal(question).cause}`),
        store.open && button(".small", "Discard it", () => store.resolve(question, false)));
    case "draft":
      return el("p.problem", {}, !form.explains?.() && saved.problem,
        counting && el("span.hint", {}, ` Your answer “${counting.typed}” still counts. “Cannot judge” withdraws it.`));
    case "carried":
      return el("p.hint", {}, "If you leave this alone, your last answer carries forward.");
    default:
      return null;
  }
}

/** Offers this answer to the same question about the other items of the group. */
function groupAnswer(store, question) {
  const { group } = question.subject;
  const shape = JSON.stringify(question.form);
  const others = group ? store.questions.filter((other) => other !== question && other.subject.group === group
    && other.aspect === question.aspect && other.scale === question.scale && JSON.stringify(other.form) === shape) : [];
  if (!others.length) return null;
  const choices = el("div.actions");
  const summary = el("summary", {}, `Give this answer to all of ${group}`);
  const give = (questions) => {
    store.set(questions, { typed: store.value(question).typed });
    summary.focus();
  };
  return {
    node: el("details.group", {}, summary, choices),
    update() {
      const { typed } = store.value(question);
      const usable = store.isAnswered(question);
      const differing = others.filter((other) => store.value(other).typed !== typed);
      const blank = differing.filter((other) => !store.value(other).typed);
      fillOnChange(choices, [usable, differing.map((other) => other.id), blank.length], () => {
        if (!usable) return el("span.hint", {}, "Answer this question first.");
        if (!differing.length) return el("span.hint", {}, `All ${others.length + 1} items have this answer.`);
        return [
          blank.length > 0 && button(".small", `Give it to the ${blank.length} unanswered`, () => give(blank)),
          blank.length < differing.length
            && button(".small", `Give it to all, replacing ${count(differing.length - blank.length, "answer")}`, () => give(differing)),
        ];
      });
    },
  };
}
