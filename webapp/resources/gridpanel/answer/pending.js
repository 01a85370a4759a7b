// Stands in for what is being fetched. If that fails it says why, and keeps trying while on show.
import { button, el, fillOnChange } from "./dom.js";
import { inWords, RETRY_MILLIS } from "./server.js";
import { t } from "./text.js";

/** Calls done with the reply, unless the expert has gone elsewhere by then. */
export function pending(fetching, done, failure = t("fetch.questions")) {
  const node = el("div.pending", { role: "status", tabindex: -1 }, el("p.hint", {}, t("fetch.waiting")));
  let timer;

  async function attempt() {
    clearTimeout(timer);
    const reply = await fetching();
    if (!node.isConnected) return;
    if (!reply.trouble) {
      done(reply);
      return;
    }
    const passing = reply.trouble === "offline";
    fillOnChange(node, reply, () => el("div.notice.warn", {},
      el("p", {}, `${failure} ${reply.trouble === "changed" ? t("fetch.changed") : inWords(reply)}`),
      passing ? button(".small", t("tryAgain"), attempt) : button(".small", t("fetch.reload"), () => location.reload())));
    clearTimeout(timer);
    if (passing) timer = setTimeout(() => node.isConnected && attempt(), RETRY_MILLIS);
  }

  attempt();
  return node;
}
