// A tree that is wider than its frame starts with the chosen node, or else its top, in view.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const current = document.querySelector(".tree-path [aria-current=true]")?.getAttribute("href");
  for (const frame of document.querySelectorAll(".graph")) {
    const links = [...frame.querySelectorAll("a")];
    const chosen = links.find((link) => link.getAttribute("href") === current) ?? links[0];
    if (chosen) {
      const box = chosen.getBoundingClientRect();
      frame.scrollLeft += box.left + box.width / 2 - frame.getBoundingClientRect().left - frame.clientWidth / 2;
    }
  }
});
