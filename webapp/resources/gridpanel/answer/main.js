// The answering page: moves between the grid, single questions and the review.
import { button, el, fill } from "./dom.js";
import { grid } from "./grid.js";
import { review } from "./review.js";
import { status } from "./status.js";
import { steps } from "./steps.js";
import { Store } from "./store.js";

const SETTLING_MILLIS = 300;

const root = document.getElementById("answering");
const store = new Store(JSON.parse(document.getElementById("paper").textContent));

const wide = matchMedia("(min-width: 960px)");
const stage = el("div");
const views = el("div.actions.views");
const state = status(store, edit);
const unanswered = store.questions.find((question) => !store.isAnswered(question));
// A row of chances needs its card, so such rounds start with one question at a time.
let prefersGrid = store.questions.every((question) => question.form.kind === "single");
let place;
let view;

function edit(question) {
  go({ view: prefersGrid ? "grid" : "steps", id: question.id });
}

/** The place outlasts a reload and the way through the sign-in page. */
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
}

function show(change) {
  remember(change);
  const question = store.byId.get(place.id) ?? store.questions[0];
  const name = !question ? "review" : place.view === "grid" && !wide.matches ? "steps" : place.view;
  if (place.view !== "review") prefersGrid = place.view === "grid";
  if (name === "review") view = review(store, edit);
  else if (name === "grid") view = grid(store, question, ({ id }) => remember({ id }));
  else view = steps(store, question, (next) => go({ ...next, view: next.view === "review" ? "review" : place.view }));
  root.dataset.view = name;
  root.dataset.wide = wide.matches;
  fill(stage, view.node);
  fill(views,
    wide.matches && name === "grid" && button(".quiet.small", "One at a time", () => go({ view: "steps" })),
    wide.matches && name === "steps" && button(".quiet.small", "Show the grid", () => go({ view: "grid" })),
    name === "review"
      ? question && button(".small", "Questions", () => edit(question))
      : button(name === "grid" ? ".primary" : ".small", name === "grid" && store.open ? "Review and submit" : "Review", () => go({ view: "review" }), { id: "review" }));
}

fill(root, el("div.toolbar", {}, el("div.line", {}, state.meter, views), state.alerts), stage);
store.subscribe((ids) => {
  state.update();
  view.update(ids);
});
addEventListener("popstate", (event) => event.state && show(event.state));
// A window that only passes through another width, as when printing, keeps its view and focus.
wide.addEventListener("change", () => setTimeout(() => root.dataset.wide !== String(wide.matches) && show({}), SETTLING_MILLIS));
show((store.open && recalled()) || {
  view: !store.open || !unanswered ? "review" : prefersGrid ? "grid" : "steps",
  id: unanswered?.id,
});
