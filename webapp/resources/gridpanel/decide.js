// Says when the decisions hold something unsaved, and asks before the page is left with it.
"use strict";

(() => {
  let unsaved = false;

  document.addEventListener("input", (event) => {
    if (event.target.closest("table.plan, .choice")) {
      unsaved = true;
      document.getElementById("saving").textContent = "Not saved yet";
    }
  });

  addEventListener("beforeunload", (event) => {
    if (unsaved) event.preventDefault();
  });

  // Every button of the form saves it, and a refusal is shown by the page itself.
  document.addEventListener("DOMContentLoaded", () => {
    window.jQuery(document).on("pfAjaxStart", () => { unsaved = false; });
  });
})();
