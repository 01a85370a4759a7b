// A question's discussion, which is fetched each time that it is opened.
import { button, el, fill } from "./dom.js";
import { discuss, inWords, newKey } from "./server.js";
import { t } from "./text.js";

const LONGEST_POST = 2000;

function entry({ author, own, at, text, hidden, hiddenBecause }) {
  return el(hidden ? "li.withdrawn" : "li", {},
    el("p.by", {}, el("strong", {}, own ? t("you") : author), el("time", { datetime: at })),
    el("p.typed", {}, text || (hidden ? t("talk.hidden") : t("talk.erased"))),
    hidden && own && el("p.hint.typed", {}, t("talk.hiddenBecause", hiddenBecause || t("talk.erased"))));
}

/** An unsent post outlasts a move to another question, and the way through the sign-in page. */
function draftOf(name) {
  const kept = { text: "", key: "" };
  const storing = (work) => {
    try {
      work();
    } catch {
      // It then lasts as long as the field does.
    }
  };
  storing(() => Object.assign(kept, JSON.parse(sessionStorage.getItem(name))));
  return Object.assign(kept, {
    set(text) {
      Object.assign(kept, { text, key: newKey() });
      storing(() => (text ? sessionStorage.setItem(name, JSON.stringify(kept)) : sessionStorage.removeItem(name)));
    },
  });
}

export function discussion(paper, spread) {
  const { id } = spread.question;
  const draft = draftOf(`gridpanel.post:${paper.study}:${paper.expert}:${id}`);
  const [summary, list, failure] = [el("summary"), el("div"), el("p.notice.bad", { role: "alert", hidden: true })];
  const field = el("textarea", { rows: 2, maxlength: LONGEST_POST, "aria-label": t("talk.yours"), placeholder: t("talk.invite"),
    oninput: () => draft.set(field.value) }, draft.text);
  const send = button(".small", t("talk.post"), async () => {
    if (!field.value.trim()) return field.focus();
    send.disabled = field.readOnly = true;
    if (show(await discuss(paper, id, draft.text, draft.key))) draft.set(field.value = "");
    send.disabled = field.readOnly = false;
    return field.focus();
  });
  const title = () => fill(summary, spread.posts ? t("talk.title", spread.posts) : t("talk.start"));

  function show(reply) {
    failure.hidden = !reply.trouble;
    if (reply.trouble) return fill(failure, inWords(reply));
    const { posts, fewAsked } = reply.body;
    spread.posts = posts.length;
    title();
    fill(list,
      posts.length > 0 && el("ol.posts", {}, posts.map(entry)),
      fewAsked && el("p.notice.warn", {}, t("talk.few")));
    document.dispatchEvent(new Event("refreshed"));
    return true;
  }

  title();
  // Reading it may keep a closed round from reopening, so there it opens only on a click.
  const resume = Boolean(draft.text) && paper.open !== false;
  const node = el("details.discussion", { open: resume && "", ontoggle: async () => node.open && show(await discuss(paper, id)) },
    summary, list, failure, field,
    el("div.actions", {}, el("span.hint", {}, t("talk.seenAs", paper.expert)), send));
  return node;
}
