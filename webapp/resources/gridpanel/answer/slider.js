// A slider with two ends, which has no value until it is used. Scrolling or tabbing past it sets none.
import { el } from "./dom.js";
import { position, stops, ticks, tickText, tidy, withUnit } from "./scale.js";
import { figure, t } from "./text.js";

const KEYS = {
  ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10, Home: -Infinity, End: Infinity,
};
const percent = (scale, value) => `${100 * position(scale, value)}%`;

/** Places a bar between the ends of a range. */
export function stretch(bar, scale, { lower, upper }) {
  bar.style.left = percent(scale, lower);
  bar.style.right = `${100 - 100 * position(scale, upper)}%`;
  return bar;
}

/** onmove follows a drag; onchange gets the range that the expert settled on. */
export function slider(scale, { onmove, onchange }) {
  const values = stops(scale);
  const bar = el("div.bar");
  const thumbs = [t("slider.lower"), t("slider.upper")].map((label, end) => el("div.thumb", {
    role: "slider", tabindex: 0, "aria-label": label, "aria-valuemin": scale.low, "aria-valuemax": scale.high,
    onkeydown: (event) => press(event, end),
  }));
  const track = el("div.track", {}, bar, thumbs);
  const node = el("div.slider", { onpointerdown: grab, onpointermove: drag, onpointerup: release, onpointercancel: cancel },
    track,
    el("div.ticks", { "aria-hidden": true },
      ticks(scale).map((value) => el("span", { style: `left: ${percent(scale, value)}` }, tickText(scale, value)))));
  let range = null;
  let held = null;

  function draw(shown) {
    node.classList.toggle("unset", !shown);
    const middle = values[values.length >> 1];
    const ends = shown ? [shown.lower, shown.upper] : [middle, middle];
    stretch(bar, scale, { lower: ends[0], upper: ends[1] });
    thumbs.forEach((thumb, end) => {
      thumb.style.left = percent(scale, ends[end]);
      thumb.setAttribute("aria-valuenow", ends[end]);
      thumb.setAttribute("aria-valuetext", shown ? withUnit(scale, figure(ends[end])) : t("slider.unset"));
    });
  }

  function nearest(share) {
    const distance = (value) => Math.abs(position(scale, value) - share);
    return values.reduce((best, value) => (distance(value) < distance(best) ? value : best));
  }

  function under(event) {
    const box = track.getBoundingClientRect();
    return nearest((event.clientX - box.left) / box.width);
  }

  /** The range between a moved end and the other, which follows where the width is capped. */
  function between(moved, other) {
    const cap = scale.maxWidth ?? Infinity;
    const [least, most] = scale.log ? [moved / cap, moved * cap] : [moved - cap, moved + cap];
    const kept = tidy(Math.max(least, Math.min(most, other)));
    return { lower: Math.min(moved, kept), upper: Math.max(moved, kept) };
  }

  function grab(event) {
    if (event.button !== 0) return;
    const value = under(event);
    const away = (end) => Math.abs(position(scale, end) - position(scale, value));
    const farther = range && (away(range.lower) > away(range.upper) ? range.lower : range.upper);
    held = { anchor: farther ?? value };
    node.setPointerCapture(event.pointerId);
    if (event.pointerType === "mouse") drag(event);
  }

  function drag(event) {
    if (!held) return;
    const shown = between(under(event), held.anchor);
    draw(shown);
    onmove(shown);
  }

  function release(event) {
    if (!held) return;
    const chosen = between(under(event), held.anchor);
    held = null;
    settle(chosen, false);
  }

  function cancel() {
    held = null;
    draw(range);
    onmove(range);
  }

  function press(event, end) {
    const steps = KEYS[event.key];
    if (!steps || event.altKey) return;
    event.preventDefault();
    const from = range ? values.indexOf(nearest(position(scale, end ? range.upper : range.lower))) : values.length >> 1;
    const moved = values[Math.max(0, Math.min(values.length - 1, from + steps))];
    const other = range ? (end ? Math.min(range.lower, moved) : Math.max(range.upper, moved)) : moved;
    settle(between(moved, other), true);
  }

  function settle(chosen, typing) {
    range = chosen;
    draw(range);
    onchange(range, typing);
  }

  return {
    node,
    show(shown) {
      range = shown;
      if (!held) draw(range);
    },
  };
}
