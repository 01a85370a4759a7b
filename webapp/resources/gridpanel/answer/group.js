// Offers an answer to the same question about the other items of the group.
import { button, el, fillOnChange } from "./dom.js";
import { pending } from "./pending.js";
import { t } from "./text.js";

export function groupAnswer(store, question) {
  if (question.alike < 2) return null;
  const { group } = question.subject;
  const shape = ({ scale, form }) => JSON.stringify([scale, form]);
  const own = shape(question);
  const loaded = () => [...store.byId.values()].filter((other) => other !== question && other.subject.group === group
    && other.aspect === question.aspect && shape(other) === own);
  const choices = el("div.actions");
  const summary = el("summary", {}, t("group.title", group));
  const node = el("details.group", { ontoggle: update }, summary, choices);
  let others = loaded();

  function give(questions) {
    store.set(questions, { typed: store.value(question).typed });
    summary.focus();
  }

  function update() {
    const usable = store.isAnswered(question);
    if (usable && others.length + 1 < question.alike) {
      fillOnChange(choices, node.open, () => node.open && pending(() => store.list.loadAlike(question), () => {
        others = loaded();
        update();
      }));
      return;
    }
    const { typed } = store.value(question);
    const differing = others.filter((other) => store.value(other).typed !== typed);
    const blank = differing.filter((other) => !store.value(other).typed);
    fillOnChange(choices, [usable, differing.map((other) => other.id), blank.length], () => {
      if (!usable) return el("span.hint", {}, t("group.first"));
      if (!differing.length) return el("span.hint", {}, t("group.same", question.alike));
      return [
        blank.length > 0 && button(".small", t("group.blank", blank.length), () => give(blank)),
        blank.length < differing.length
          && button(".small", t("group.replace", differing.length - blank.length), () => give(differing)),
      ];
    });
  }

  return { node, update };
}
