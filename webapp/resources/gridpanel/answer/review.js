// All answers at a glance, and the button that submits them.
import { button, el, fill, fillOnChange, pager } from "./dom.js";
import { miniature } from "./feedback.js";
import { pending } from "./pending.js";
import { isLoaded } from "./questions.js";
import { estimatesOf, spellAnswer } from "./spelling.js";
import { label } from "./store.js";
import { t } from "./text.js";

const LINES_A_PAGE = 25;
const BADGES = {
  blank: ["", "state.blank"],
  carried: ["", "state.carried"],
  draft: [".warn", "state.draft"],
  waiting: [".info", "state.waiting"],
  conflict: [".bad", "state.conflict"],
  refused: [".bad", "state.refused"],
};

export function review(store, edit) {
  const { paper } = store;
  const receipt = `/expert/receipt.xhtml?id=${paper.study}&round=${paper.round}`;
  const [summary, list, failure] = [el("div"), el("div"), el("p.notice.bad", { role: "alert", hidden: true })];
  const submit = button(".primary", paper.submitted ? t("review.submitAgain") : t("review.submit"), async () => {
    submit.disabled = true;
    const cause = paper.preview ? t("review.preview") : await store.submit();
    if (!cause) location.assign(receipt);
    submit.disabled = false;
    failure.hidden = !cause;
    fill(failure, cause);
    submit.focus();
  });
  let first = 0;

  function line(question) {
    const state = store.state(question);
    const { reason } = store.value(question);
    const answer = state === "carried" ? question.counting : store.reading(question);
    const estimates = estimatesOf(answer);
    const badge = state in BADGES && el(`span.badge${BADGES[state][0]}`, {}, t(BADGES[state][1]));
    return el("li", { "data-state": state },
      el("button.link", { type: "button", onclick: () => edit(question) }, label(question)),
      el("div", {},
        el("span.said", {}, answer ? spellAnswer(question.scale, answer) : store.spelt(question)), " ", badge,
        estimates.length === 1 && miniature(question.scale, estimates[0]),
        badge && state !== "carried" && question.counting && el("p.hint", {}, t("review.counts", spellAnswer(question.scale, question.counting))),
        reason && el("p.hint.typed", {}, reason)));
  }

  function overview(states) {
    const having = (state) => store.questions.filter((question, i) => states[i] === state);
    const notice = (questions, classes, text) => questions.length > 0 && el(`p.notice${classes}`, {},
      text, " ", store.open && el("button.link", { type: "button", onclick: () => edit(questions[0]) }, t("review.first")));
    const [blank, drafts, carried] = ["blank", "draft", "carried"].map(having);
    return [
      notice(drafts, ".warn", t("review.drafts", drafts.length)),
      notice(blank, "", t("review.blank", blank.length)),
      notice(carried, "", t("review.carried", carried.length)),
      store.open && el("p", {}, !paper.submitted
        ? t("review.explain")
        : paper.changedSinceSubmitting
          ? t("review.changed")
          : t("review.submitted")),
    ];
  }

  const turner = () => pager(first, LINES_A_PAGE, store.questions.length, (to) => {
    first = to;
    update();
    list.querySelector(".pending, button").focus();
    store.list.loadAround(store.questions[to]);
  });

  function update() {
    const states = store.questions.map((question) => store.state(question));
    const page = store.questions.slice(first, first + LINES_A_PAGE);
    submit.hidden = !store.open;
    fillOnChange(summary, [states, store.open, paper.changedSinceSubmitting], () => overview(states));
    if (!page.every(isLoaded)) {
      fillOnChange(list, first, () => [pending(() => store.list.load(page), update), turner()]);
      return;
    }
    fillOnChange(list, [first, states, page.map((question) => store.value(question))], () => [
      el("ul.answers", {}, page.map(line)),
      turner(),
    ]);
  }

  update();
  const heading = el("h2", { tabindex: -1 }, store.open ? t("review.title") : t("review.closedTitle"));
  return {
    node: el("div.review", {},
      el("section.card", {}, heading, summary, failure,
        el("div.actions", {}, submit,
          !paper.open && el("a.button.primary", { href: `/expert/feedback.xhtml?id=${paper.study}&round=${paper.round}` }, t("review.panel")),
          paper.submitted && el("a.button.quiet", { href: receipt }, t("review.receipt")))),
      el("section.card", {}, list)),
    update,
    focus: () => heading.focus({ preventScroll: true }),
  };
}
