// One question in full: the item, the form of its answer, the reason, and what became of it.
import { comparison } from "./comparison.js";
import { button, el, fillOnChange } from "./dom.js";
import { feedback } from "./feedback.js";
import { groupAnswer } from "./group.js";
import { quantiles } from "./quantiles.js";
import { row } from "./row.js";
import { single } from "./single.js";
import { CANNOT_JUDGE, estimatesOf, spellAnswer } from "./spelling.js";
import { t } from "./text.js";

const FORMS = { single, row, quantiles };
const LONGEST_REASON = 2000;

/** Gives { node, update }; update follows the store without disturbing the typing. */
export function card(store, question, onkeep = () => {}) {
  const set = (change, typing) => store.set([question], change, typing);
  const form = FORMS[question.form.kind](question, (typed, typing) => set({ typed }, typing));
  const decline = button(".decline", t("cannotJudge.button"), () => set({ typed: CANNOT_JUDGE }));
  const reason = el("textarea", {
    rows: 2, maxlength: LONGEST_REASON, "aria-label": t("card.reason"), oninput: () => set({ reason: reason.value }, true),
  });
  const why = el("details.reason", {}, el("summary", {}, t("card.giveReason")), reason,
    el("p.hint", {}, t("card.reasonHint")));
  const keep = button(".small", t("card.keep"), () => {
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
  const typed = store.spelt(question);
  const { saved, counting, scale } = question;
  switch (store.state(question)) {
    case "conflict":
      return el("div.notice.warn", {},
        el("p", {}, t(saved.reason ? "conflict.withReason" : "conflict.plain", spellAnswer(scale, saved.answer), typed, saved.reason)),
        el("div.actions", {},
          button(".small", t("conflict.mine"), () => store.resolve(question, true)),
          button(".small", t("conflict.theirs"), () => store.resolve(question, false))));
    case "refused":
      return el("div.notice.bad", {},
        el("p", {}, `${t("card.refused", typed)} ${store.refusal(question).cause}`),
        store.open && button(".small", t("discard", 1), () => store.resolve(question, false)));
    case "draft":
      return el("p.problem", {}, !form.explains?.() && saved.problem,
        counting && el("span.hint", {}, ` ${t("card.stillCounts", spellAnswer(scale, counting))}`));
    case "carried":
      return el("p.hint", {}, t("card.carried"));
    default:
      return null;
  }
}
