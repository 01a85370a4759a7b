// What every page does in the browser: local times, copy buttons, and surviving a failed click.
"use strict";

(() => {
  const STASH = "gridpanel.typed:" + location.pathname + location.search;
  const moment = new Intl.DateTimeFormat("en-GB", {
    day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", timeZoneName: "short",
  });
  document.cookie = `zone=${moment.resolvedOptions().timeZone}; path=/; SameSite=Lax`;

  function localiseTimes() {
    for (const time of document.querySelectorAll("time[datetime]")) {
      time.textContent = moment.format(new Date(time.dateTime));
    }
  }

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

  // The view died with the session, so only a reload helps. What was typed goes along.
  function signInAgain() {
    const fields = document.querySelectorAll("main :is(input, textarea, select)[id]:not([type=hidden], [type=file])");
    const typed = [...fields].map((field) => [field.id, ticked(field) ? field.checked : field.value]);
    sessionStorage.setItem(STASH, JSON.stringify(typed));
    location.reload();
  }

  function restoreTyped() {
    const typed = JSON.parse(sessionStorage.getItem(STASH));
    if (!typed) return;
    sessionStorage.removeItem(STASH);
    for (const [id, value] of typed) {
      const field = document.getElementById(id);
      const property = field && ticked(field) ? "checked" : "value";
      if (field && field[property] !== value) {
        field[property] = value;
        field.closest("details")?.setAttribute("open", "");
      }
    }
    trouble("The page had expired, so your last click did nothing. What you typed is back: check it and click again.");
  }

  function afterAjax(event, request) {
    document.documentElement.classList.remove("busy");
    const fault = request.responseXML?.querySelector("error-name")?.textContent;
    if (request.status === 401 || fault?.includes("ViewExpired")) {
      signInAgain();
    } else if (request.status === 0) {
      if (request.statusText !== "abort") trouble("The server cannot be reached. What you typed is still here: try again.");
    } else if (request.getResponseHeader("Content-Type")?.startsWith("application/problem+json")) {
      trouble(`${JSON.parse(request.responseText).detail} What you typed is still here.`);
    } else if (fault || request.status >= 400) {
      trouble("That did not work, through a fault of ours, and nothing was saved. What you typed is still here.");
    } else {
      trouble("");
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
    button.textContent = "Copied";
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
    trouble(over ? `${file.name}: This is over the limit of ${target.dataset.mostMb} MB.` : "");
    if (over) {
      target.value = "";
      showFirstProblem();
    }
  });

  document.addEventListener("refreshed", localiseTimes);
  document.addEventListener("DOMContentLoaded", () => {
    localiseTimes();
    restoreTyped();
    window.jQuery?.(document)
      .on("pfAjaxStart", () => document.documentElement.classList.add("busy"))
      .on("pfAjaxError", afterAjax)
      .on("pfAjaxError", freeButtons)
      // After an error, PrimeFaces passes its text in the request's place.
      .on("pfAjaxComplete", (event, request) => request?.status && afterAjax(event, request));
  });
})();
