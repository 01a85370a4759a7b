// One question at a time.
import { card } from "./card.js";
import { button, el } from "./dom.js";
import { t } from "./text.js";

export function steps(store, question, go) {
  const { index } = question;
  const last = index === store.questions.length - 1;
  const next = () => go(last ? { view: "review" } : { view: "steps", index: index + 1 });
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
  }, shown.node, el("nav.turn", { "aria-label": t("questions") },
    button("", t("steps.back"), () => go({ view: "steps", index: index - 1 }), { disabled: index === 0 }),
    el("span.hint", {}, t("steps.place", index + 1, store.questions.length)),
    button(".primary", last ? t("review.button") : t("steps.next"), next)));
  return { node, update: shown.update, focus: () => node.querySelector("h2").focus({ preventScroll: true }) };
}
