// Sends the viewer's answers that wait on this device, from whatever page is open. The home page and
// the receipt also say what came of them. A round's own page looks after its own.
import { button, el, fillOnChange } from "./dom.js";
import { nameOf, Outbox, STORED, viewer } from "./outbox.js";
import { call, inWords, MOST_AT_ONCE, RETRY_MILLIS } from "./server.js";
import { t } from "./text.js";

const JUST_SENT = "gridpanel.sent";

const box = document.getElementById("unsent");
const query = new URLSearchParams(location.search);
const rounds = new Map();
let timer;
let leaving = false;
let sending = false;

const isAddressed = ({ study, round }) => query.get("id") === study && Number(query.get("round")) === round;

class Round {
  /** The attempts that the server turned down, by question. */
  held = new Map();
  trouble = null;

  constructor(paper) {
    this.paper = paper;
    this.outbox = new Outbox(nameOf(paper), (id) => this.held.delete(id));
    this.tabs = new BroadcastChannel(nameOf(paper));
  }

  get changes() {
    return this.outbox.ids.map((id) => this.outbox.newest(id)).filter(({ about }) => about?.person && about.person === viewer());
  }

  get waiting() { return this.changes.filter(({ question }) => !this.held.has(question)); }

  /** Gives the ids of the questions whose answers were stored. */
  async send() {
    const stored = new Set();
    while (this.waiting.length) {
      const saves = this.waiting.slice(0, MOST_AT_ONCE).map(({ question }) => this.outbox.take(question));
      const reply = await call(this.paper, { saves });
      this.trouble = reply.trouble ? reply : null;
      if (this.trouble) break;
      for (const attempt of reply.body) {
        const { question, verdict } = attempt;
        if (attempt.stored) this.tabs.postMessage(attempt.stored);
        if (verdict === "SAVED") {
          this.outbox.acknowledge(question, saves.find((save) => save.question === question).key, attempt.stored.version);
          stored.add(question);
        } else {
          this.outbox.refuse(question);
          this.held.set(question, attempt);
        }
      }
    }
    return stored;
  }

  notices() {
    const { changes, waiting, trouble, paper } = this;
    if (!changes.length) return [];
    const having = (verdict) => changes.filter(({ question }) => this.held.get(question)?.verdict === verdict);
    const [late, clashing, refused] = ["CLOSED", "CONFLICT", "REFUSED"].map(having);
    const open = () => el("a.button.small", { href: `/expert/answer.xhtml?id=${paper.study}&round=${paper.round}` }, t("unsent.open"));
    const discard = (unwanted) => button(".small", t("discard", unwanted.length), () => {
      unwanted.forEach(({ question }) => this.outbox.drop(question));
      draw();
    });
    const notice = (tone, listed, heading, advice, action) => listed.length > 0 && el(`div.notice.${tone}`, {},
      el("p", {}, el("strong", {}, t(heading, listed.length, paper.round, changes[0].about.title)), " ", advice),
      el("ul", {}, listed.map(({ about, answer, reason }) => el("li", {}, t("unsent.line", about.label, about.spelt ?? answer), reason && ` (${reason})`))),
      action);
    return [
      notice("warn", waiting, "unsent.waiting",
        trouble ? `${inWords(trouble)} ${trouble.trouble === "offline" ? t("unsent.goesOn") : ""}` : t("unsent.sending"),
        trouble?.trouble === "refused" && discard(waiting)),
      notice("bad", late, "unsent.late",
        t("unsent.lateAdvice"), discard(late)),
      notice("warn", clashing, "unsent.clashing", t("unsent.choose"), open()),
      notice("bad", refused, "unsent.refused", this.held.get(refused[0]?.question)?.cause, discard(refused)),
    ];
  }
}

function findRounds() {
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(STORED))) {
    const [study, round, expert] = key.slice(STORED.length).split(":");
    const paper = { study, round: Number(round), expert, preview: false };
    const answering = document.getElementById("answering") && isAddressed(paper);
    if (!answering && !rounds.has(nameOf(paper))) rounds.set(nameOf(paper), new Round(paper));
  }
}

function draw() {
  if (!box) return;
  const shown = [...rounds.values()].filter(({ paper }) => !query.has("id") || isAddressed(paper));
  fillOnChange(box, shown.map((round) => [round.changes, [...round.held.keys()], round.trouble]), () => shown.map((round) => round.notices()));
}

async function sendAll() {
  if (sending) return sendIn(RETRY_MILLIS);
  sending = true;
  findRounds();
  draw();
  let stored = 0;
  for (const round of rounds.values()) stored += (await round.send()).size;
  sending = false;
  draw();
  if ([...rounds.values()].some((round) => round.waiting.length && round.trouble?.trouble !== "refused")) sendIn(RETRY_MILLIS);
  // The page's counts, or its receipt, are now out of date.
  if (stored && box) {
    sessionStorage.setItem(JUST_SENT, stored);
    // A reload would call off the way to another page.
    if (!leaving) location.reload();
  }
  return null;
}

function sendIn(millis) {
  clearTimeout(timer);
  timer = setTimeout(sendAll, millis);
}

if (box && sessionStorage.getItem(JUST_SENT)) {
  box.before(el("p.notice.ok", { role: "status" }, t("unsent.sent", Number(sessionStorage.getItem(JUST_SENT)))));
  sessionStorage.removeItem(JUST_SENT);
}
// Another tab gets the time to send its own changes first.
addEventListener("storage", () => sendIn(RETRY_MILLIS));
addEventListener("online", () => sendIn(0));
addEventListener("beforeunload", () => {
  leaving = true;
});
sendIn(0);
