// One question at a time.
import { card } from "./card.js";
import { button, el } from "./dom.js";

export function steps(store, question, go) {
  const { index } = question;
  const last = index === store.questions.length - 1;
  const next = () => go(last ? { view: "review" } : { view: "steps", id: store.questions[index + 1].id });
  const shown = card(store, question, next);
  const node = el("div.steps", {
    onkeydown(event) {
      if (event.key !== "Enter" || !event.target.matches("input, .thumb")) return;
      const fields = [...node.querySelectorAll("input")];
      const following = event.target.matches("input") && fields[fields.indexOf(event.target) + 1];
      // Enter goes on through the fields, and leaves the question only if the answer is good.
      if (following) following.focus();
      else store.flush().then(() => node.isConnected && store.state(question) !== "draft" && next());
    },
  }, shown.node, el("nav.turn", { "aria-label": "Questions" },
    button("", "Back", () => go({ view: "steps", id: store.questions[index - 1].id }), { disabled: index === 0 }),
    el("span.hint", {}, `${index + 1} of ${store.questions.length}`),
    button(".primary", last ? "Review" : "Next", next)));
  return { node, update: shown.update, focus: () => node.querySelector("h2").focus({ preventScroll: true }) };
}
