// From round 2 on: the expert's last answer among the panel's. Their own and the pool come with the
// page; the others' are fetched for the question on show, and for the next one ahead of time.
import { discussion } from "./discussion.js";
import { button, el, fill } from "./dom.js";
import { bounded, rangeText, rounded, withUnit } from "./scale.js";
import { fetchSpreads, inWords } from "./server.js";
import { stretch } from "./slider.js";
import { estimatesOf } from "./spelling.js";
import { chart, reasons, whyWithheld } from "./spread.js";
import { figure, t } from "./text.js";

/** A question that is only passed on the way through the grid is not fetched. */
const DWELL_MILLIS = 150;

const fetched = new Map();

export const miniature = (scale, range) =>
  el("div.track.thin", { hidden: !bounded(scale) }, stretch(el("div.bar"), scale, range));

export const panelText = ({ scale, panel }) =>
  withUnit(scale, panel.parts.map((range) => rangeText(range, (end) => figure(rounded(end, range)))).join(" | "));

async function load(paper, question) {
  if (!question?.id || fetched.has(question.id)) return {};
  const reply = await fetchSpreads(paper, { earlier: true, question: question.id });
  if (reply.body) fetched.set(question.id, reply.body.items[0]);
  return reply;
}

/** Gives { answers, talk }: the nodes for above and below the form. */
export function feedback(store, question, keep) {
  const { paper } = store;
  if (paper.round === 1) return {};
  const { earlier, panel } = question;
  const parts = estimatesOf(earlier?.answer);
  const own = parts.length ? [{ own: true, parts, reason: earlier.reason }] : [];
  const [shown, note, argued, talk] = [el("div"), el("span.hint"), el("div"), el("div")];
  const answers = el("section.feedback", { "aria-label": t("earlier.title") },
    el("p.title", {}, t("earlier.after", paper.round - 1)), shown, el("div.actions", {}, note, earlier && keep), argued);

  function draw(trouble) {
    const spread = fetched.get(question.id);
    const others = spread?.answers.filter((answer) => !answer.own) ?? [];
    const all = [...own, ...others];
    answers.hidden = !earlier && !panel && !others.length && !(spread?.tooFew && spread.discussable);
    fill(shown, chart(question, all, panel), earlier && !own.length && el("p", {}, t("earlier.declined")));
    fill(argued, reasons(all));
    if (trouble) fill(note, `${inWords(trouble)} `, button(".small.quiet", t("tryAgain"), fetchThis));
    else fill(note, spread ? spread.tooFew && whyWithheld(spread) : t("earlier.fetching"));
    if (spread?.discussable && !paper.preview) fill(talk, discussion(paper, spread));
  }

  async function fetchThis() {
    if (!answers.isConnected) return;
    if (!fetched.has(question.id)) {
      const reply = await load(paper, question);
      draw(reply.trouble && reply);
    }
    load(paper, store.questions[question.index + 1]);
  }

  draw();
  setTimeout(fetchThis, DWELL_MILLIS);
  return { answers, talk };
}
