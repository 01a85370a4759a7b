// The answers that this round does not ask for again, fetched once they are asked for.
import { button, el, fill } from "./dom.js";
import { pending } from "./pending.js";
import { fetchCarried } from "./server.js";
import { spellAnswer } from "./spelling.js";
import { t } from "./text.js";

export function carried(paper) {
  const [list, end] = [el("ul.rows"), el("div", { tabindex: -1 })];
  const line = ({ label, scale, answer, round }) => el("li", {}, el("span", {}, label), " ",
    el("span", {}, el("strong", {}, spellAnswer(scale, answer)), " ", el("span.hint", {}, t("carried.from", round))));

  function more() {
    fill(end, pending(() => fetchCarried(paper, list.children.length), ({ body }) => {
      list.append(...body.map(line));
      fill(end, body.length > 0 && list.children.length < paper.carried && button(".small", t("carried.more"), () => {
        end.focus();
        more();
      }));
    }, t("fetch.answers")));
  }

  const node = el("details.card", { id: "carried", ontoggle: () => node.open && !list.children.length && more() },
    el("summary", {}, t("carried.title", paper.carried)), el("p.hint", {}, t("carried.why")), list, end);
  return node;
}
