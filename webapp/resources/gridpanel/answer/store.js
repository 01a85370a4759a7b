// The round's questions with the expert's answers: what the server holds, overlaid with what is
// still on its way there.
import { nameOf, Outbox, viewer } from "./outbox.js";
import { isLoaded, Questions } from "./questions.js";
import { call, MOST_AT_ONCE, RETRY_MILLIS } from "./server.js";
import { estimatesOf, spelt } from "./spelling.js";
import { t } from "./text.js";

export const label = ({ subject, aspect }) => (aspect ? `${subject.name}: ${aspect}` : subject.name);

const TYPING_PAUSE_MILLIS = 700;

export class Store {
  #outbox;
  #tabs;
  #timer;
  #sending = null;
  #typing = false;
  #listeners = new Set();
  /** The attempts that the server turned down, by question. They wait for the expert. */
  #held = new Map();
  /** Answers stored since the page came, to questions that it has not fetched yet. */
  #early = new Map();
  #fetchingTouched = false;

  /** Why nothing gets through at present, as server.js tells it; else null. */
  trouble = null;

  constructor(paper) {
    this.paper = paper;
    this.open = paper.open;
    this.list = new Questions(paper, (added) => {
      added.filter(({ id }) => this.#early.has(id)).forEach(({ id }) => this.#adopt(this.#early.get(id)));
      this.#tell([]);
    });
    this.questions = this.list.all;
    this.byId = this.list.byId;
    this.name = nameOf(paper);
    this.#outbox = new Outbox(paper.preview ? "" : this.name, (id) => {
      this.#held.delete(id);
      this.#tell([id]);
      this.#fetchTouched();
      this.#sendIn(RETRY_MILLIS);
    });
    this.#fetchTouched();
    if (!paper.preview) this.#watchTheBrowser();
    this.#sendIn(0);
  }

  /** The listener gets the ids of the questions that changed. */
  subscribe(listener) { this.#listeners.add(listener); }

  /** What the expert last entered, saved or not. */
  value(question) {
    const change = this.#outbox.newest(question.id);
    return change
      ? { typed: change.answer, reason: change.reason }
      : { typed: question.saved.answer.typed, reason: question.saved.reason };
  }

  /** The same answer in the page's language. */
  spelt(question) { return spelt(question.scale, this.value(question).typed, estimatesOf(this.reading(question))); }

  /** The server's reading of the present text, or null while it has none. */
  reading(question) {
    return this.value(question).typed.trim() === question.saved.answer.typed ? question.saved.answer : null;
  }

  refusal(question) { return this.#held.get(question.id); }

  /** One of conflict, refused, waiting, answered, declined, draft, carried and blank. */
  state(question) {
    if (!isLoaded(question)) return question.outlined;
    const refusal = this.refusal(question);
    if (refusal) return refusal.verdict === "CONFLICT" ? "conflict" : "refused";
    if (this.#outbox.newest(question.id)) return "waiting";
    const { kind, typed } = question.saved.answer;
    if (kind !== "draft") return kind === "cannot-judge" ? "declined" : "answered";
    if (typed || question.saved.problem) return "draft";
    if (!question.counting) return "blank";
    return question.counting.typed === question.earlier?.answer.typed ? "carried" : "draft";
  }

  isAnswered(question) {
    const state = this.state(question);
    return state === "answered" || state === "declined" || (state === "waiting" && this.value(question).typed !== "");
  }

  get waiting() { return this.#outbox.ids.filter((id) => !this.#held.has(id)); }

  /** As ids, like those that wait. */
  get held() { return [...this.#held.keys()]; }

  get durable() { return this.#outbox.durable; }

  /** Changes the answer, the reason or both. While typing, sending waits for a pause. */
  set(questions, change, typing = false) {
    for (const question of questions) {
      const before = this.value(question);
      const { typed, reason } = { ...before, ...change };
      if (typed === before.typed && reason === before.reason) continue;
      this.#outbox.put(question.id, typed, reason, question.saved.version,
        { person: viewer(), title: this.paper.title, label: label(question), spelt: spelt(question.scale, typed) });
      if (this.state(question) === "refused" && this.open) this.#held.delete(question.id);
    }
    this.#tell(questions.map((question) => question.id));
    this.list.loadAround(questions[0]);
    this.#typing = typing;
    this.#sendIn(typing ? TYPING_PAUSE_MILLIS : 0);
  }

  /** Ends a conflict, for the answer typed here or for the one from elsewhere. */
  resolve(question, keepMine) {
    const mine = this.value(question);
    this.#held.delete(question.id);
    this.#outbox.drop(question.id);
    this.set([question], keepMine ? mine : {});
  }

  /** Sends all that waits, and settles when it is stored or cannot be. */
  flush() {
    clearTimeout(this.#timer);
    this.#typing = false;
    this.#sending ??= this.#sendAll().finally(() => { this.#sending = null; });
    return this.#sending;
  }

  /** Gives the cause if it fails, else nothing. */
  async submit() {
    await this.flush();
    if (this.#outbox.ids.length) return t("submit.unsaved");
    const reply = await call(this.paper, { submit: true });
    if (reply.trouble === "signed-out") this.#report(reply);
    return reply.trouble && (reply.cause ?? t("submit.failed"));
  }

  async #sendAll() {
    while (this.waiting.length) {
      const saves = this.waiting.slice(0, MOST_AT_ONCE).map((id) => this.#outbox.take(id));
      const reply = await call(this.paper, { saves });
      if (reply.trouble) {
        this.#sendIn(RETRY_MILLIS);
        return this.#report(reply);
      }
      const keys = new Map(saves.map((save) => [save.question, save.key]));
      reply.body.forEach((attempt) => this.#settle(attempt, keys.get(attempt.question)));
      this.trouble = null;
      this.#tell([...keys.keys()]);
      // Typing that went on meanwhile waits for its own pause.
      if (this.#typing) return this.#sendIn(TYPING_PAUSE_MILLIS);
    }
    return this.#report(null);
  }

  #settle(attempt, key) {
    if (attempt.stored) {
      this.#adopt(attempt.stored);
      this.#tabs?.postMessage(attempt.stored);
    }
    if (attempt.verdict === "SAVED") {
      this.#outbox.acknowledge(attempt.question, key, attempt.stored.version);
    } else if (this.#outbox.newest(attempt.question)) {
      this.#outbox.refuse(attempt.question);
      this.#held.set(attempt.question, attempt);
      this.open &&= attempt.verdict !== "CLOSED";
    }
  }

  #adopt(stored) {
    const question = this.byId.get(stored.question);
    if (stored.version <= ((question?.saved ?? this.#early.get(stored.question))?.version ?? 0)) return;
    this.paper.changedSinceSubmitting = this.paper.submitted;
    if (question) {
      question.saved = stored;
      if (stored.answer.kind !== "draft") question.counting = stored.answer;
    } else {
      this.#early.set(stored.question, stored);
      this.#fetchTouched();
    }
  }

  /** Fetches the questions whose answers are newer than the outline, so that the counts are right. */
  async #fetchTouched() {
    const ids = [...new Set([...this.#outbox.ids, ...this.#early.keys()])].filter((id) => !this.byId.has(id));
    if (this.#fetchingTouched || !ids.length) return;
    this.#fetchingTouched = true;
    const { trouble } = await this.list.loadIds(ids);
    this.#fetchingTouched = false;
    if (trouble && trouble !== "offline") return;
    // Only the server can say that a question is asked no longer.
    for (const id of ids.filter((each) => !trouble && !this.byId.has(each))) {
      this.#outbox.drop(id);
      this.#held.delete(id);
      this.#early.delete(id);
    }
    this.#tell([]);
    setTimeout(() => this.#fetchTouched(), trouble ? RETRY_MILLIS : 0);
  }

  #watchTheBrowser() {
    this.#tabs = new BroadcastChannel(this.name);
    this.#tabs.onmessage = ({ data }) => {
      this.#adopt(data);
      this.#tell([data.question]);
    };
    addEventListener("online", () => this.#sendIn(0));
    document.addEventListener("visibilitychange", () => this.flush());
    addEventListener("beforeunload", (event) => {
      if (!this.durable && this.#outbox.ids.length) event.preventDefault();
    });
  }

  #sendIn(millis) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), millis);
  }

  #report(trouble) {
    this.trouble = trouble;
    this.#tell([]);
  }

  #tell(ids) { this.#listeners.forEach((listener) => listener(ids)); }
}
