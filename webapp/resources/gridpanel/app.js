// What every page does in the browser: local times, copy buttons, surviving a failed click, and
// sending the answers that wait on this device.
"use strict";

(() => {
  const STASH = "gridpanel.typed:" + location.pathname + location.search;
  const { lang } = document.documentElement;
  const moment = new Intl.DateTimeFormat(lang === "en" ? "en-GB" : lang, {
    day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", timeZoneName: "short",
  });
  document.cookie = `zone=${moment.resolvedOptions().timeZone}; path=/; SameSite=Lax`;

  function localiseTimes() {
    for (const time of document.querySelectorAll("time[datetime]")) {
      time.textContent = moment.format(new Date(time.dateTime));
    }
  }

  /** A sentence in the page's language, with {0} and so on filled in. */
  const t = (key, ...values) =>
    JSON.parse(document.getElementById("trouble").dataset.words)[key].replace(/\{(\d)\}/g, (unused, i) => values[i]);

  function trouble(text) {
    const box = document.getElementById("trouble");
    box.textContent = text;
    box.hidden = !text;
  }

  function showFirstProblem() {
    const problem = document.querySelector("#trouble:not([hidden]), .ui-messages-error, .ui-message-error");
    problem?.scrollIntoView({ block: "center" });
  }

  const ticked = (field) => field.type === "checkbox" || field.type === "radio";
  const valueOf = (field) => (ticked(field) ? field.checked : field.value);
  const words = (node) => node?.textContent.replace(/\s+/g, " ").trim();
  const labelOf = (field) => field.ariaLabel ?? words(field.labels[0]) ?? "";
  const viewer = () => document.querySelector("[data-viewer]")?.dataset.viewer;

  /** What each field held when it first appeared, by name. */
  const opened = new Map();
  /** What was typed before the page expired, and has not found its field again. */
  let homeless = [];

  /** The fields by what a person reads around them. Generated ids differ from one load to the next. */
  function namedFields() {
    const named = new Map();
    for (const field of document.querySelectorAll("main :is(input, textarea, select):not([type=hidden], [type=file], [readonly])")) {
      const group = field.closest("fieldset, [role=group]");
      const own = ticked(field) && field.hasAttribute("value") ? field.value : labelOf(field);
      let name = [words(field.form?.querySelector("h1, h2")), group?.ariaLabel ?? words(group?.querySelector("legend")), own].join("/");
      while (named.has(name)) name += "+";
      named.set(name, field);
    }
    return named;
  }

  function noteNewFields() {
    namedFields().forEach((field, name) => opened.has(name) || opened.set(name, valueOf(field)));
  }

  const leave = () => document.documentElement.classList.add("leaving");

  // The view died with the session, so only a reload helps. What was typed goes along; the other
  // fields then show what is stored by now.
  function signInAgain() {
    const typed = [...namedFields()]
      .filter(([name, field]) => valueOf(field) !== opened.get(name) && (field.type !== "radio" || field.checked))
      .map(([name, field]) => ({ name, label: labelOf(field), value: valueOf(field), was: opened.get(name), said: field.selectedOptions?.[0]?.text }));
    sessionStorage.setItem(STASH, JSON.stringify({ viewer: viewer(), typed: [...homeless, ...typed] }));
    leave();
    location.reload();
  }

  function restoreTyped() {
    const stash = JSON.parse(sessionStorage.getItem(STASH));
    sessionStorage.removeItem(STASH);
    if (!stash?.typed || stash.viewer !== viewer()) return;
    homeless = stash.typed;
    putBack();
  }

  function putBack() {
    const fields = namedFields();
    const replaced = [];
    const fits = ({ name, value }) => fields.has(name) && [...fields.get(name).options ?? [{ value }]].some((option) => option.value === value);
    const changed = homeless.filter((each) => fits(each) && valueOf(fields.get(each.name)) !== each.value).map(({ name, label, value, was }) => {
      const field = fields.get(name);
      const stored = opened.get(name);
      if (typeof was === "string" && stored !== was) replaced.push(` ${t("expired.replaced", label, stored)}`);
      field[ticked(field) ? "checked" : "value"] = value;
      field.closest("details")?.setAttribute("open", "");
      return field;
    });
    for (const field of changed) {
      ["input", "change"].forEach((type) => field.dispatchEvent(new Event(type, { bubbles: true })));
    }
    // A choice may call for more fields, and its reply may draw the others again.
    if (window.PrimeFaces?.ajax.Queue.isEmpty() !== false) homeless = homeless.filter((each) => !fits(each));
    const left = homeless.filter((each) => !fits(each))
      .map(({ label, value, said }) => `${label}: ${typeof value === "string" ? `“${said ?? value}”` : t(value ? "expired.ticked" : "expired.unticked")}`);
    trouble(`${t("expired.title")} ${left.length ? t("expired.partly", left.join("; ")) : t("expired.back")}${replaced.join("")}`);
  }

  function sendWaitingAnswers() {
    try {
      const waiting = Object.keys(localStorage).some((key) => key.startsWith("gridpanel.answers:"));
      if (waiting || sessionStorage.getItem("gridpanel.sent")) import("/resources/gridpanel/answer/unsent.js").catch(() => {});
    } catch {
      // Where the browser forbids storage, nothing waits in it.
    }
  }

  function afterAjax(event, request) {
    document.documentElement.classList.remove("busy");
    const fault = request.responseXML?.querySelector("error-name")?.textContent;
    if (request.status === 401 || fault?.includes("ViewExpired")) {
      signInAgain();
    } else if (request.status === 0) {
      if (request.statusText !== "abort") trouble(`${t("unreachable")} ${t("stillHere.retry")}`);
    } else if (request.getResponseHeader("Content-Type")?.startsWith("application/problem+json")) {
      trouble(`${JSON.parse(request.responseText).detail} ${t("stillHere.plain")}`);
    } else if (fault || request.status >= 400) {
      trouble(`${t("ourFault")} ${t("stillHere.plain")}`);
    } else {
      trouble("");
      noteNewFields();
      if (homeless.length) putBack();
    }
    localiseTimes();
    showFirstProblem();
  }

  // PrimeFaces leaves the button of a failed click disabled.
  function freeButtons() {
    const waiting = Object.values(PrimeFaces.widgets).filter((widget) => widget.ajaxCount > 0);
    waiting.forEach((button) => PrimeFaces.buttonEndAjaxDisabled(button, button.jq));
  }

  async function copy(button) {
    const field = document.getElementById(button.dataset.copy);
    field.select();
    await navigator.clipboard.writeText(field.value);
    button.textContent = t("copied");
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-copy]");
    // Without the right to the clipboard, the text is at least selected.
    if (button) copy(button).catch(() => {});
  });

  // Past its limit the server drops an upload unread, and could not say why.
  document.addEventListener("change", ({ target }) => {
    const file = target.files?.[0];
    if (!file || !target.dataset.mostMb) return;
    const over = file.size > target.dataset.mostMb * 2 ** 20;
    trouble(over ? t("overLimit", file.name, target.dataset.mostMb) : "");
    if (over) {
      target.value = "";
      showFirstProblem();
    }
  });

  document.addEventListener("refreshed", localiseTimes);
  document.addEventListener("DOMContentLoaded", () => {
    localiseTimes();
    noteNewFields();
    window.jQuery?.(document)
      .on("pfAjaxStart", () => document.documentElement.classList.add("busy"))
      .on("pfAjaxSuccess", (event, request) => request.responseXML?.querySelector("redirect") && leave())
      .on("pfAjaxError", afterAjax)
      .on("pfAjaxError", freeButtons)
      // After an error, PrimeFaces passes its text in the request's place.
      .on("pfAjaxComplete", (event, request) => request?.status && afterAjax(event, request));
    sendWaitingAnswers();
  });
  // By then every script listens to its fields, and PrimeFaces has given the forms their nonce.
  addEventListener("load", () => (window.jQuery ? window.jQuery(restoreTyped) : restoreTyped()));
  addEventListener("storage", sendWaitingAnswers);
  addEventListener("online", sendWaitingAnswers);
})();
