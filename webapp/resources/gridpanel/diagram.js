// A large diagram scrolls in its frame. It opens on its middle, and a click keeps the place.
"use strict";

addEventListener("load", () => {
  const PLACE = "diagram-place";
  const kept = JSON.parse(sessionStorage.getItem(PLACE));
  sessionStorage.removeItem(PLACE);
  for (const frame of document.querySelectorAll(":is(#diagram, #evidence) .graph:has(svg)")) {
    const middle = {
      left: (frame.scrollWidth - frame.clientWidth) / 2,
      top: frame.scrollHeight > 1.5 * frame.clientHeight ? (frame.scrollHeight - frame.clientHeight) / 2 : 0,
    };
    frame.scrollTo(kept ?? middle);
    frame.addEventListener("click", (event) => {
      if (event.target.closest("a")) {
        sessionStorage.setItem(PLACE, JSON.stringify({ left: frame.scrollLeft, top: frame.scrollTop }));
      }
    });
  }
});
