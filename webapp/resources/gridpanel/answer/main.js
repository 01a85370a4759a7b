// The answering page: moves between the grid, single questions and the review.
import { carried } from "./carried.js";
import { button, el, fill } from "./dom.js";
import { grid } from "./grid.js";
import { pending } from "./pending.js";
import { review } from "./review.js";
import { status } from "./status.js";
import { steps } from "./steps.js";
import { Store } from "./store.js";
import { t } from "./text.js";

const SETTLING_MILLIS = 300;

const root = document.getElementById("answering");
const store = new Store(JSON.parse(document.getElementById("paper").textContent));

const wide = matchMedia("(min-width: 960px)");
const stage = el("div");
const views = el("div.actions.views");
const state = status(store, edit);
const unanswered = store.questions.find((question) => !store.isAnswered(question));
// A row of chances needs its card, so such rounds start with one question at a time.
let prefersGrid = store.paper.outline.single;
let place;
let view;

function edit({ id, index }) {
  go({ view: prefersGrid ? "grid" : "steps", id, index });
}

/** The place outlasts a reload and the way through the sign-in page. Its id goes before its index. */
function remember(change) {
  place = { ...place, ...change };
  history.replaceState(place, "");
  try {
    sessionStorage.setItem(store.name, JSON.stringify(place));
  } catch {
    // The browser's history still has it.
  }
}

function recalled() {
  try {
    return history.state ?? JSON.parse(sessionStorage.getItem(store.name));
  } catch {
    return null;
  }
}

function go(change) {
  store.flush();
  history.pushState(place, "");
  show(change);
  if (root.getBoundingClientRect().top < 0 || !wide.matches) root.scrollIntoView();
  view.focus();
  const question = store.byId.get(place.id);
  if (question) store.list.loadAround(question);
}

/** Stands in for a question that is still to be fetched. */
function awaited(question) {
  const { id } = place;
  const node = pending(() => (question ? store.list.load([question]) : store.list.loadIds([id])), () => {
    const focused = node.contains(document.activeElement);
    show(question || store.byId.has(id) ? {} : { id: undefined, index: unanswered?.index });
    if (!focused) return;
    view.focus();
    store.list.loadAround(store.byId.get(place.id) ?? store.questions[0]);
  });
  return {
    node: el("section.card", {}, node, place.view === "steps" && question?.index > 0
      && button("", t("steps.back"), () => go({ id: undefined, index: question.index - 1 }))),
    update() {},
    focus: () => node.focus({ preventScroll: true }),
  };
}

function show(change) {
  remember(change);
  const question = place.id ? store.byId.get(place.id) : store.questions[place.index] ?? store.questions[0];
  const name = !store.questions.length ? "review" : place.view === "grid" && !wide.matches ? "steps" : place.view;
  if (question?.id) remember({ id: question.id, index: question.index });
  if (place.view !== "review") prefersGrid = place.view === "grid";
  if (name === "review") view = review(store, edit);
  else if (!question?.id) view = awaited(question);
  else if (name === "grid") view = grid(store, question, ({ id, index }) => remember({ id, index }));
  else view = steps(store, question, (next) => go(next.view === "review" ? next : { id: undefined, index: next.index }));
  root.dataset.view = name;
  root.dataset.wide = wide.matches;
  root.dataset.underWay = name === "steps" && question?.index > 0;
  fill(stage, view.node);
  fill(views,
    wide.matches && name === "grid" && button(".quiet.small", t("view.steps"), () => go({ view: "steps" })),
    wide.matches && name === "steps" && button(".quiet.small", t("view.grid"), () => go({ view: "grid" })),
    name === "review"
      ? store.questions.length > 0 && button(".small", t("questions"), () => edit(place))
      : button(name === "grid" ? ".primary" : ".small", name === "grid" && store.open ? t("review.andSubmit") : t("review.button"),
        () => go({ view: "review" }), { id: "review" }));
}

fill(root, el("div.toolbar", {}, el("div.line", {}, state.meter, views), state.alerts), stage);
if (store.paper.carried) root.after(carried(store.paper));
store.subscribe((ids) => {
  state.update();
  view.update(ids);
});
addEventListener("popstate", (event) => event.state && show({ id: undefined, ...event.state }));
// A window that only passes through another width, as when printing, keeps its view and focus.
wide.addEventListener("change", () => setTimeout(() => root.dataset.wide !== String(wide.matches) && show({}), SETTLING_MILLIS));
show((store.open && recalled()) || {
  view: !store.open || !unanswered ? "review" : prefersGrid ? "grid" : "steps",
  index: unanswered?.index,
});
