// The register's figure, which the server gives only once the expert's own answer is saved.
import { button, el, fillOnChange } from "./dom.js";
import { compare, inWords } from "./server.js";
import { spelt } from "./spelling.js";
import { t } from "./text.js";

/** Long enough to tap a second word, so that half an answer is not taken for the first view. */
const PAUSE_MILLIS = 2500;

export function comparison(store, question) {
  const node = el("div.comparison", { role: "status" });
  let timer;
  let trouble = "";

  const earned = () => ["answered", "carried"].includes(store.state(question)) && question.counting?.kind === "estimate";
  const busy = () => node.closest("#answering").querySelector("input:focus, .thumb:active");

  async function ask() {
    const reply = await compare(store.paper, question.id);
    question.compared = reply.body;
    trouble = reply.trouble ? inWords(reply) : "";
    update();
  }

  function askIfIdle() {
    if (!node.isConnected) return;
    if (busy()) timer = setTimeout(askIfIdle, PAUSE_MILLIS);
    else ask();
  }

  function update() {
    const { compared } = question;
    const ready = store.open && earned();
    clearTimeout(timer);
    if (ready && !compared && !trouble) timer = setTimeout(askIfIdle, PAUSE_MILLIS);
    fillOnChange(node, [compared, ready, trouble, store.open], () => {
      if (compared) {
        return el("div.notice", {}, el("p", {}, el("strong", {}, compared.register)),
          compared.first && el("p", {}, t("compare.first", spelt(question.scale, compared.first)), store.open && ` ${t("compare.revise")}`));
      }
      if (ready) return [button(".small", t("compare.now"), ask), trouble && el("p.problem", {}, trouble)];
      return store.open && el("p.hint", {}, t("compare.later"));
    });
  }

  return { node, update };
}
