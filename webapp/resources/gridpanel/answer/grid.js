// All questions as cells to type in, a page of rows at a time, beside the card of the present one.
import { card } from "./card.js";
import { el, fill, pager, textInput } from "./dom.js";
import { panelText } from "./feedback.js";
import { partNames } from "./parts.js";
import { pending } from "./pending.js";
import { isLoaded } from "./questions.js";
import { complete, squeeze } from "./scale.js";
import { spellAnswer, stored } from "./spelling.js";
import { label } from "./store.js";
import { t, withNodes } from "./text.js";

const ROWS_A_PAGE = 25;
const COLUMNS_THAT_FIT = 6;
const TYPING_PAUSE_MILLIS = 250;

/** The section's heading names the group already. */
const withoutGroup = ({ name, group }) => (name.startsWith(`${group}: `) ? name.slice(group.length + 2) : name);

/** A row's heading and that of its section, from its first question. */
function headings({ outline, ofRegister }, question) {
  const { subject, aspect, prompt } = question;
  if (outline.columns.length) return { section: subject.group, name: withoutGroup(subject) };
  return ofRegister ? { section: subject.group, name: label(question) } : { section: subject.name, name: aspect || prompt };
}

export function grid(store, start, remember) {
  const { list, paper } = store;
  const aspects = paper.outline.columns;
  const columns = (aspects.length ? aspects : [""]).map((aspect) => aspect || t("grid.answer"));
  const at = (row, column) => (aspects.length ? row.find((question) => question.aspect === aspects[column]) : row[0]);
  const across = (content) => el("tr", {}, el("td.muted", { colspan: columns.length + 1 }, content));
  const inputs = new Map();
  const body = el("tbody");
  const pages = el("div");
  const side = el("aside.side", {
    "aria-label": t("grid.present"),
    onkeydown: (event) => event.key === "Escape" && inputs.get(current.id)?.focus(),
  });
  const search = textInput({ type: "search", placeholder: t("grid.find"), "aria-label": t("grid.find"), oninput: filter });
  const unanswered = el("input", { type: "checkbox", onchange: filter });
  let rows = list.rows;
  let first = 0;
  let current;
  let shown;

  function filter() {
    const wanted = squeeze(search.value);
    const keep = (found) => {
      rows = found.filter((row) => !unanswered.checked || row.some((question) => !store.isAnswered(question)));
      draw(0);
    };
    if (!wanted) {
      keep(list.rows);
    } else if (list.all.every(isLoaded)) {
      keep(list.rows.filter(([one]) => squeeze(one.subject.group + one.subject.name + headings(paper, one).name).includes(wanted)));
    } else {
      const searching = async () => {
        await new Promise((resume) => { setTimeout(resume, TYPING_PAUSE_MILLIS); });
        return squeeze(search.value) === wanted ? list.find(search.value) : { body: { rows: [] } };
      };
      wait(pending(searching, ({ body: found }) => keep(found.rows.map((row) => list.rows[row])), t("fetch.search")));
      fill(pages);
    }
  }

  /** The old cells go at once, so that typing ahead cannot land in one of them. */
  function wait(notice) {
    inputs.clear();
    fill(body, across(notice));
  }

  function draw(from, then = () => {}) {
    first = from;
    const page = rows.slice(first, first + ROWS_A_PAGE);
    fill(pages, pager(first, ROWS_A_PAGE, rows.length, (to) => draw(to, () => take(body.querySelector("input")))));
    if (!page.flat().every(isLoaded)) {
      wait(pending(() => list.load(page.flat()), () => draw(from, then)));
      return;
    }
    inputs.clear();
    const titles = page.map(([question]) => headings(paper, question));
    fill(body, page.map((row, i) => [
      titles[i].section !== (titles[i - 1]?.section ?? "")
        && el("tr.section", {}, el("th", { colspan: columns.length + 1 }, titles[i].section || t("grid.general"))),
      el("tr", {}, el("th", { scope: "row" }, titles[i].name),
        columns.map((unused, column) => el("td", {}, at(row, column) && cell(at(row, column), first + i, column)))),
    ]), !page.length && across(t("grid.noFit")));
    paint([...inputs.keys()]);
    then();
  }

  function cell(question, row, column) {
    const { scale, earlier } = question;
    const input = textInput({
      "aria-label": label(question),
      placeholder: earlier ? spellAnswer(scale, earlier.answer) : partNames(question.form).join(" | "),
      onfocus: () => select(question),
      oninput: () => store.set([question], { typed: stored(scale, input.value) }, true),
      onchange() {
        // A cell that is only passed keeps its answer, however that was spelt.
        const typed = input.value === store.spelt(question) ? store.value(question).typed : stored(scale, input.value);
        store.set([question], { typed: complete(scale, typed) });
        input.value = store.spelt(question);
      },
      onkeydown: (event) => press(event, row, column),
    });
    inputs.set(question.id, input);
    return [input, question.panel && el("span.pool", {}, t("grid.panel", panelText(question)))];
  }

  function press(event, row, column) {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    if (event.key === "F2" || (event.key === "Enter" && event.altKey)) {
      side.querySelector("fieldset :is(button, input, [tabindex])")?.focus();
    } else if (step) {
      event.target.dispatchEvent(new Event("change"));
      enter(row + step, step, column);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** Focuses the first cell of the column from this row on, turning the page if need be. */
  function enter(row, step, column) {
    while (rows[row]?.every(isLoaded) && !at(rows[row], column)) row += step;
    if (!rows[row]) return;
    if (row < first || row >= first + ROWS_A_PAGE) draw(row - (row % ROWS_A_PAGE), () => enter(row, step, column));
    else take(inputs.get(at(rows[row], column).id));
  }

  function take(input) {
    input.focus();
    input.select();
  }

  function select(question) {
    if (question === current) return;
    inputs.get(current?.id)?.classList.remove("current");
    if (current) list.loadAround(question);
    current = question;
    shown = card(store, question);
    fill(side, shown.node);
    paint([question.id]);
    remember(question);
  }

  function paint(ids) {
    for (const id of ids.filter((each) => inputs.has(each))) {
      const [input, question] = [inputs.get(id), store.byId.get(id)];
      const { typed } = store.value(question);
      input.title = store.spelt(question);
      if (stored(question.scale, input.value).trim() !== typed.trim() && input.value !== input.title) input.value = input.title;
      input.dataset.state = store.state(question);
      input.setAttribute("aria-invalid", ["draft", "conflict", "refused"].includes(input.dataset.state));
      input.readOnly = !store.open;
      input.classList.toggle("current", question === current);
    }
  }

  let focusing = false;
  const focus = () => {
    focusing = true;
    inputs.get(current.id)?.focus();
  };
  draw(start.row - (start.row % ROWS_A_PAGE), () => focusing && focus());
  select(start);
  return {
    node: el("div.with-card", {},
      el("section.card.sheet", {},
        list.rows.length > 10 && el("div.actions.filters", {}, search, el("label", {}, unanswered, t("grid.unanswered"))),
        el(columns.length > COLUMNS_THAT_FIT ? "div.scroll" : "div", {}, el("table.cells", { style: `--columns: ${columns.length}` },
          el("thead", {}, el("tr", {}, el("td"), columns.map((name) => el("th", { scope: "col" }, name)))), body)),
        pages,
        el("p.hint.keys", {}, withNodes("grid.keys", ...["key.tab", "key.enter", "key.card", "key.escape"].map((key) => el("kbd", {}, t(key)))))),
      side),
    update(ids) {
      paint(store.open ? ids : [...inputs.keys()]);
      shown.update();
    },
    focus,
  };
}
