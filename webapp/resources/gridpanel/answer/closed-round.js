// The page of a closed round: the panel's answers to the expert's questions, ten at a time.
import { discussion } from "./discussion.js";
import { button, el, fill, textInput } from "./dom.js";
import { fetchSpreads, inWords } from "./server.js";
import { chart, reasons, whyWithheld } from "./spread.js";
import { t } from "./text.js";

const TYPING_PAUSE_MILLIS = 300;

const root = document.getElementById("spreads");
const paper = { ...root.dataset, round: Number(root.dataset.round) };
const [list, end] = [el("div"), el("div.actions.pager", { role: "status" })];
let timer;
let latest;

const search = textInput({
  type: "search", placeholder: t("closed.find"), "aria-label": t("closed.find"),
  oninput() {
    clearTimeout(timer);
    timer = setTimeout(() => load(""), TYPING_PAUSE_MILLIS);
  },
});
const finder = el("div.finder", { hidden: true }, search);

function card(spread) {
  const { question, answers, panel, tooFew } = spread;
  return el("article.card.question", {},
    el("h2", { tabindex: -1 }, question.aspect ? `${question.subject}: ${question.aspect}` : question.subject),
    el("p.hint", {}, question.prompt),
    el("div.feedback", {},
      chart(question, answers, panel),
      tooFew && el("p.hint", {}, whyWithheld(spread)),
      !answers.some((answer) => answer.own) && el("p.hint", {}, t("closed.none")),
      reasons(answers)),
    discussion(paper, spread));
}

/** Starts afresh without a cursor, and else adds to the list. */
async function load(cursor) {
  fill(end, el("span.hint", {}, t("closed.fetching")));
  const request = fetchSpreads(paper, { find: search.value, cursor });
  latest = request;
  const reply = await request;
  if (request !== latest) return;
  if (reply.trouble) {
    fill(end, el("span.problem", {}, inWords(reply)), button(".small", t("tryAgain"), () => load(cursor)));
    return;
  }
  const { items, next } = reply.body;
  const cards = items.map(card);
  if (!cursor) fill(list);
  list.append(...cards);
  if (cursor) cards[0]?.querySelector("h2").focus();
  if (next) finder.hidden = false;
  fill(end, next && button("", t("closed.more"), () => load(next)), !list.children.length && el("span.hint", {}, t("closed.noFit")));
}

function show() {
  fill(root, finder, list, end);
  return load("");
}

// The first look keeps the round closed for good, so a link alone must not cause it.
if (paper.seen === "true") {
  show();
} else {
  fill(root, el("div.card", {},
    el("p", {}, t("closed.warning", paper.round)),
    button(".primary", t("closed.show"), async () => {
      await show();
      list.querySelector("h2")?.focus();
    })));
}
