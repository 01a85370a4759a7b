// Fresh links are shown only once, so they must not appear out of sight.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  let shown = "";
  jQuery(document).on("pfAjaxComplete", () => {
    const links = [...document.querySelectorAll(".fresh-link input")].map((field) => field.value).join();
    if (links !== shown) document.querySelector(".fresh-links")?.scrollIntoView({ block: "nearest" });
    shown = links;
  });
});
