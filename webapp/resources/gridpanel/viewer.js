// Pans and zooms a tree, a diagram or a station, and has the server lay it out anew at each fold.
// The tab remembers each drawing's place and folds, since an edit loads the page again.
"use strict";

(() => {
  const MOST_STEPS = 150;
  const READABLE = 0.8;
  const DRAG = 6;
  const EDGE = 16;
  const SCROLLBAR = 20;
  const ARROWS = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] };
  const KEYS = { "+": "in", "=": "in", "-": "out", 0: "fit" };

  class Viewer {
    constructor(root) {
      this.root = root;
      this.frame = root.querySelector(".graph");
      this.sheet = this.frame.firstElementChild;
      const address = new URLSearchParams(location.search);
      this.name = ["viewer", location.pathname, address.get("id"), address.get("result"), root.dataset.name, this.frame.ariaLabel].join(" ");
      this.steps = [];
      this.asked = 0;
      this.panzoom = Panzoom(this.sheet, { canvas: true, minScale: 0.02, maxScale: 3, pinchAndPan: true, cursor: "grab" });
      this.listenToPointer();
      this.listenToControls();
      // Panzoom moves to its own start in a timeout.
      setTimeout(() => new ResizeObserver(() => this.resized()).observe(this.frame));
    }

    /** A drawing opens when it first has room, and starts afresh when a phone is turned. */
    resized() {
      const width = this.frame.clientWidth;
      if (!width || width === this.width) return;
      const before = this.width;
      this.width = width;
      if (!before) requestAnimationFrame(() => this.open());
      else if (Math.abs(width - before) > SCROLLBAR) this.start();
    }

    get svg() { return this.sheet.firstElementChild; }
    get focus() { return this.svg.querySelector(".focus") ?? this.svg; }
    get size() { return this.svg.getAttribute("viewBox"); }

    async open() {
      const kept = JSON.parse(sessionStorage.getItem(this.name));
      const first = this.root.dataset.first;
      this.steps = kept?.steps ?? [];
      if (first && first !== kept?.first) this.add(first);
      if (this.steps.join(".") !== first) await this.draw().catch(() => this.failed());
      this.resize();
      if (kept) this.place(kept);
      if (!kept || Math.abs(kept.width - this.width) > SCROLLBAR || (kept.size !== this.size && !this.inSight(this.svg))) this.start();
      if (first && (first !== kept?.first || kept.size !== this.size)) this.reveal(this.focus);
      this.sheet.addEventListener("panzoomchange", () => this.keep());
      this.keep();
      this.root.classList.add("ready");
    }

    keep() {
      const state = { ...this.panzoom.getPan(), scale: this.panzoom.getScale(), steps: this.steps, size: this.size, width: this.width, first: this.root.dataset.first };
      sessionStorage.setItem(this.name, JSON.stringify(state));
    }

    /** The frame only grows, so that folding does not pull the page from under the reader. */
    resize() {
      const least = this.svg.querySelector("[data-step^=u]") ? 420 : 200;
      this.height = Math.max(this.height ?? 0, least, this.svg.height.baseVal.value + 2 * EDGE);
      this.frame.style.setProperty("--height", `${this.height}px`);
    }

    // Panzoom paints in the next frame, and what follows here measures at once.
    place({ x, y, scale }) {
      this.panzoom.zoom(scale, { animate: false });
      this.panzoom.pan(x, y, { animate: false });
      this.panzoom.setStyle("transform", `scale(${this.panzoom.getScale()}) translate(${x}px, ${y}px)`);
    }

    move(across, down) {
      const scale = this.panzoom.getScale();
      const { x, y } = this.panzoom.getPan();
      this.place({ x: x + across / scale, y: y + down / scale, scale });
    }

    zoom(scale) { this.place({ ...this.panzoom.getPan(), scale }); }

    /** Puts the middle of an element where that of a rectangle is. */
    align(element, to = this.frame.getBoundingClientRect()) {
      const box = element.getBoundingClientRect();
      this.move(to.x + to.width / 2 - box.x - box.width / 2, to.y + to.height / 2 - box.y - box.height / 2);
    }

    inSight(element) {
      const [box, frame] = [element, this.frame].map((each) => each.getBoundingClientRect());
      return box.right > frame.left && box.left < frame.right && box.bottom > frame.top && box.top < frame.bottom;
    }

    reveal(element) {
      const [box, frame] = [element, this.frame].map((each) => each.getBoundingClientRect());
      if (box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom) this.centre(element);
    }

    /** As near the middle as leaves no needless blank beside the drawing. */
    centre(element) {
      this.align(element);
      const [box, frame] = [this.svg, this.frame].map((each) => each.getBoundingClientRect());
      const back = (before, after) => (before + after > 0 ? (after - before) / 2 : Math.max(0, after) - Math.max(0, before));
      this.move(back(box.left - frame.left, frame.right - box.right), back(box.top - frame.top, frame.bottom - box.bottom));
    }

    fitting() {
      return Math.min(1, this.frame.clientWidth / this.svg.width.baseVal.value, this.frame.clientHeight / this.svg.height.baseVal.value);
    }

    /** The whole where that can be read, and else the part that matters at full size. */
    start() {
      this.zoom(this.fitting() < READABLE ? 1 : this.fitting());
      this.centre(this.focus);
    }

    add(step) { this.steps = [...this.steps.filter((each) => each !== step), step].slice(-MOST_STEPS); }

    say(text) { this.root.querySelector("[role=status]").textContent = text; }

    failed() { this.say("The drawing could not be changed. Load the page again."); }

    /** Gives the step that a search has found. Only the latest answer is shown. */
    async draw(find = "") {
      const turn = ++this.asked;
      const query = new URLSearchParams({ shown: this.root.dataset.shown, steps: this.steps.join("."), find });
      const response = await fetch(`/study/graph?${query}`, { redirect: "error" });
      if (!response.ok) throw new Error(response.statusText);
      const markup = await response.text();
      const found = response.headers.get("Found-Step");
      if (turn === this.asked && (found || !find)) {
        // The server has escaped every text.
        this.sheet.innerHTML = markup;
        this.sheet.classList.toggle("found", Boolean(found));
        this.say("");
      }
      return found;
    }

    /** The node stays under the pointer while the rest moves around it. */
    async fold(button) {
      const step = button.dataset.step;
      const from = button.getBoundingClientRect();
      this.add(step);
      await this.draw();
      const opposite = this.svg.querySelector(`[data-step="${step[0] === "u" ? "f" : "u"}${step.slice(1)}"]`);
      this.align(opposite ?? this.focus, from);
      this.resize();
      if (this.svg.getBoundingClientRect().height <= this.frame.clientHeight) this.reveal(this.svg);
      (opposite ?? this.frame).focus({ preventScroll: true });
      this.keep();
    }

    async find(text) {
      const found = await this.draw(text);
      if (!found) return this.say(`Nothing here is named “${text}”.`);
      this.add(found);
      this.resize();
      this.zoom(Math.max(1, this.panzoom.getScale()));
      this.centre(this.focus);
    }

    async run(command) {
      if (command === "in" || command === "out") {
        this.zoom(this.panzoom.getScale() * (command === "in" ? 1.3 : 1 / 1.3));
      } else if (command === "fit") {
        this.zoom(this.fitting());
        this.align(this.svg);
      } else {
        this.steps = [command === "all" && "a", this.root.dataset.first].filter(Boolean);
        await this.draw();
        this.resize();
        this.start();
        if (command === "all" && this.svg.querySelector("[data-step^=u]")) this.say("It is too large to unfold at once.");
      }
    }

    listenToPointer() {
      let down;
      this.frame.addEventListener("pointerdown", (event) => (down = event), true);
      this.frame.addEventListener("dragstart", (event) => event.preventDefault());
      this.frame.addEventListener("click", (event) => {
        // A click by the keyboard has no detail.
        if (event.detail && down && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > DRAG) {
          event.preventDefault();
          event.stopPropagation();
        } else if (event.target.closest(".fold")) {
          this.fold(event.target.closest(".fold")).catch(() => this.failed());
        }
      }, true);
      // The plain wheel scrolls the page. A touchpad's pinch comes as the wheel with Ctrl.
      this.frame.addEventListener("wheel", (event) => (event.ctrlKey || event.metaKey) && this.panzoom.zoomWithWheel(event), { passive: false });
      // The browser scrolls to what gets the focus or is found by its own search.
      this.frame.addEventListener("scroll", () => {
        const { scrollLeft, scrollTop } = this.frame;
        this.frame.scrollTo(0, 0);
        this.move(-scrollLeft, -scrollTop);
      });
    }

    listenToControls() {
      for (const button of this.root.querySelectorAll("[data-do]")) {
        button.addEventListener("click", () => this.run(button.dataset.do).catch(() => this.failed()));
      }
      this.frame.addEventListener("focusin", ({ target }) => target !== this.frame && target.matches(":focus-visible") && this.reveal(target));
      this.frame.addEventListener("keydown", (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        if (event.key in ARROWS) this.move(...ARROWS[event.key]);
        else if (event.key in KEYS) this.run(KEYS[event.key]);
        else if (["Enter", " "].includes(event.key) && event.target.matches(".fold")) this.fold(event.target).catch(() => this.failed());
        else return;
        event.preventDefault();
      });
      const search = this.root.querySelector("input");
      const find = () => search.value.trim() && this.find(search.value.trim()).catch(() => this.failed());
      // The field may stand in an editor's form, of which it is no part.
      for (const type of ["input", "change"]) search?.addEventListener(type, (event) => event.stopPropagation());
      search?.addEventListener("input", (event) => (event.inputType ?? "insertReplacementText") === "insertReplacementText" && find());
      search?.addEventListener("keydown", (event) => {
        if (event.key === "Enter") {
          event.preventDefault();
          event.stopPropagation();
          find();
        }
      });
    }
  }

  const started = new WeakSet();

  function startAll() {
    for (const root of document.querySelectorAll(".viewer")) {
      if (!started.has(root)) {
        started.add(root);
        new Viewer(root);
      }
    }
  }

  addEventListener("DOMContentLoaded", () => {
    startAll();
    new MutationObserver(startAll).observe(document.body, { childList: true, subtree: true });
  });
})();
