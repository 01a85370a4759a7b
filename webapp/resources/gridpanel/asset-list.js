// Picking assets in the list. Picks last through searches and pages, for as long as the tab does.
"use strict";

addEventListener("pageshow", () => {
  const bar = document.getElementById("picked");
  if (!bar) return;
  const key = "gridpanel.picked:" + bar.dataset.register;
  const picked = new Set(JSON.parse(sessionStorage.getItem(key)));
  const boxes = [...document.querySelectorAll("[data-pick]")];
  const all = document.getElementById("pick-all");
  const most = Number(bar.dataset.most);

  function show() {
    sessionStorage.setItem(key, JSON.stringify([...picked]));
    boxes.forEach((box) => (box.checked = picked.has(box.dataset.pick)));
    if (all) {
      all.checked = boxes.length > 0 && boxes.every((box) => box.checked);
      all.indeterminate = !all.checked && boxes.some((box) => box.checked);
    }
    bar.hidden = picked.size === 0;
    bar.querySelector("[role=status]").textContent = `${picked.size} picked${picked.size < most ? "" : ", the most: filter for more"}`;
    document.querySelectorAll("[data-picks]").forEach((count) => (count.textContent = picked.size ? `(${picked.size})` : ""));
    for (const link of document.querySelectorAll("[data-for-picked]")) {
      link.dataset.forFilter ??= link.href;
      link.href = picked.size ? `${link.dataset.forPicked}&assets=${[...picked].join(",")}` : link.dataset.forFilter;
    }
  }

  function pick(some, wanted) {
    for (const { dataset } of some) {
      if (!wanted) picked.delete(dataset.pick);
      else if (picked.size < most) picked.add(dataset.pick);
    }
    show();
  }

  // As properties, so that a page which Back restores does not get them twice.
  boxes.forEach((box) => (box.onchange = () => pick([box], box.checked)));
  if (all) all.onchange = () => pick(boxes, all.checked);
  bar.querySelector("button").onclick = () => {
    picked.clear();
    show();
  };
  show();
});
