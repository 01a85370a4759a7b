// How far the expert has come, whether all is saved, and what to do where it is not.
import { button, el, fillOnChange } from "./dom.js";
import { t } from "./text.js";

/** Quantiles with two equal numbers are stored, but cannot be scored or pooled. */
const isTied = ({ form, saved, tied }) => (saved
  ? form.kind === "quantiles" && saved.answer.parts?.some((part, i, all) => part.lower === all[i - 1]?.lower)
  : tied);

export function status(store, edit) {
  const total = store.questions.length;
  const meter = el("progress", { max: total, "aria-label": t("status.answered") });
  const tally = el("span.tally");
  const saving = el("span.badge", { id: "saving", role: "status" });
  const alerts = el("div", { id: "alerts", role: "alert" });

  function saveState() {
    if (store.paper.preview) return ["preview", "", t("status.preview")];
    const unsaved = store.waiting.length + store.held.length;
    const invalid = store.questions.filter((question) => store.state(question) === "draft" || isTied(question)).length;
    if (!unsaved) return invalid ? ["saved", "warn", t("status.invalid", invalid)] : ["saved", "ok", t("status.saved")];
    return store.trouble || store.held.length ? ["unsaved", "warn", t("status.unsaved", unsaved)] : ["saving", "info", t("status.saving")];
  }

  function trouble() {
    const kept = t(store.durable ? "status.kept" : "status.onlyHere");
    const { trouble: kind, cause } = store.trouble;
    if (kind === "offline") return el("p.notice.warn", {}, t("status.offline", kept));
    if (kind === "refused") return el("p.notice.bad", {}, `${cause} ${kept}.`);
    return el("div.notice.warn", {},
      el("p", {}, t("status.signedOut", kept)),
      button(".small", t("status.signIn"), () => (store.durable ? location.reload() : open("/"))));
  }

  function refusals() {
    const { held } = store;
    const show = held.length > 0 && el("button.link", { type: "button", onclick: () => edit({ id: held[0] }) }, t("status.showFirst"));
    if (!store.open) {
      const lost = held.length > 0 && ` ${t("status.late", held.length)} ${t("status.reopen")} `;
      return el(`p.notice${lost ? ".bad" : ""}`, {}, t("status.closed", store.paper.round), lost, show);
    }
    return show && el("p.notice.warn", {}, t("status.held", held.length), " ", show);
  }

  function update() {
    const answered = store.questions.filter((question) => store.isAnswered(question)).length;
    const [state, tone, text] = saveState();
    meter.value = answered;
    tally.textContent = t("status.tally", answered, total);
    saving.className = `badge ${tone}`;
    saving.dataset.state = state;
    fillOnChange(saving, text, () => text);
    fillOnChange(alerts, [store.trouble, store.open, store.held],
      () => [store.trouble && trouble(), refusals()]);
  }

  update();
  return { meter: el("div.meter", {}, meter, tally, saving), alerts, update };
}
