// A round's questions, of which the page has only some. Until one is fetched it is a stand-in
// without an id, which knows its place, its row and the state of its answer.
import { fetchQuestions } from "./server.js";

/** A page of the grid and the next, so that a lost connection does not stop the expert at once. */
const ROWS_AHEAD = 50;
const ROWS_BEHIND = 25;
const STATES = { a: "answered", t: "answered", d: "draft", c: "carried", b: "blank" };
const UNANSWERED = { version: 0, answer: { kind: "draft", typed: "" }, reason: "", problem: "" };

export const isLoaded = (question) => question.id !== undefined;

export class Questions {
  #paper;
  #arrived;
  #lookingAhead = false;

  all = [];
  /** The grid's rows, as lists of questions. */
  rows = [];
  /** Those that are loaded. */
  byId = new Map();

  /** The listener gets the questions that a fetch has added. */
  constructor(paper, arrived) {
    this.#paper = paper;
    this.#arrived = arrived;
    [...paper.outline.states].forEach((letter, index) => {
      const state = letter.toLowerCase();
      if (state !== letter) this.rows.push([]);
      this.all.push({ index, row: this.rows.length - 1, outlined: STATES[state], tied: state === "t" });
      this.rows.at(-1).push(this.all[index]);
    });
    this.#add(paper.batch);
  }

  /** Like the other fetches, it gives the trouble as server.js tells it, or else none. */
  async load(questions) {
    const positions = questions.filter((question) => !isLoaded(question)).map(({ index }) => index);
    return positions.length ? this.#fetch({ positions }) : {};
  }

  loadIds(ids) { return this.#fetch({ ids }); }

  loadAlike({ index }) { return this.#fetch({ positions: [index], alike: true }); }

  /** The body's rows are the numbers of those that hold the text. */
  find(text) { return this.#fetch({ find: text }); }

  /** Keeps the rows around this question at hand. A failure is told once they are needed. */
  async loadAround({ row }) {
    const within = (factor) => this.rows.slice(Math.max(0, row - factor * ROWS_BEHIND), row + factor * ROWS_AHEAD + 1).flat();
    if (this.#lookingAhead || within(1).every(isLoaded)) return;
    this.#lookingAhead = true;
    // Once the questions have changed, only a reload helps.
    this.#lookingAhead = (await this.load(within(2))).trouble === "changed";
  }

  async #fetch(wanted) {
    const reply = await fetchQuestions(this.#paper, wanted);
    if (reply.trouble) return reply;
    if (reply.body.edition !== this.#paper.outline.edition) return { trouble: "changed" };
    this.#arrived(this.#add(reply.body.batch));
    return reply;
  }

  /** A question that is here already may be newer than the batch, and stays as it is. */
  #add({ scales, subjects, questions }) {
    return questions.filter(({ id }) => !this.byId.has(id)).map((asked) => {
      const question = Object.assign(this.all[asked.index], asked,
        { subject: subjects[asked.subject], scale: scales[asked.scale], saved: asked.saved ?? UNANSWERED });
      this.byId.set(question.id, question);
      return question;
    });
  }
}
