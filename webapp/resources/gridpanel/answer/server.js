// The calls that the expert's pages make.
import { t } from "./text.js";

const PATIENCE_MILLIS = 20_000;

export const RETRY_MILLIS = 4000;
export const MOST_AT_ONCE = 200;

/** Gives { body }, or { trouble, cause } where trouble is offline, signed-out or refused. */
async function post(route, message, keepalive = false) {
  try {
    const response = await fetch(`/expert/${route}`, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-Requested-With": "XMLHttpRequest" },
      body: JSON.stringify(message),
      redirect: "manual",
      keepalive,
      signal: AbortSignal.timeout(PATIENCE_MILLIS),
    });
    if (response.status === 401 || response.type === "opaqueredirect") return { trouble: "signed-out" };
    if (response.status >= 500) return { trouble: "offline" };
    const body = await response.json();
    return response.ok ? { body } : { trouble: "refused", cause: body.cause ?? body.detail };
  } catch {
    return { trouble: "offline" };
  }
}

export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

export const inWords = ({ trouble, cause }) =>
  cause ?? (trouble === "signed-out" ? t("signedOut") : t("unreachable"));

/** The body is a list of attempts. A small save outlives the closing of its tab. */
export const call = ({ study, round, expert, preview }, { saves = [], submit = false }) =>
  post("answers", { study, round, expert, preview, submit, saves }, saves.length < 5);

/** The body is the register's figure, with the expert's first view. */
export const compare = ({ study, round, expert, preview }, question) =>
  post("comparison", { study, round, expert, preview, question });

const address = new URLSearchParams(location.search);
const previewed = (preview) => (preview ? address.get("preview") : "");

/** The body has a batch of the round's questions, and the rows that hold the text to find. */
export const fetchQuestions = ({ study, round, expert, preview }, { positions = [], ids = [], alike = false, find = "" }) =>
  post("questions", {
    study, round, expert, preview: previewed(preview), ticked: Boolean(address.get("ticked")), wanted: { positions, ids, alike, find },
  });

/** The body is a stretch of the answers that the round does not ask for again. */
export const fetchCarried = ({ study, round, expert }, from) => post("carried", { study, round, expert, from });

/** The body is a page of the panel's answers. */
export const fetchSpreads = ({ study, round, expert, preview }, { earlier = false, question = "", find = "", cursor = "" }) =>
  post("spreads", {
    study, expert, cursor,
    preview: previewed(preview),
    wanted: { round, earlier, question, find },
  });

/** The body is the question's discussion, with the text added if there is one. */
export const discuss = ({ study, expert }, question, text = "", key = "") =>
  post("discussion", { study, expert, question, text, key });
