// What Inspection asks of a page. It runs before the page's own scripts, beside axe-core.
(() => {
  const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const PATIENCE_MILLIS = 30_000;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
  const plainFetch = fetch.bind(window);
  let fetching = 0;

  window.fetch = async (...request) => {
    fetching++;
    try {
      const response = await plainFetch(...request);
      await response.clone().text();
      return response;
    } finally {
      fetching--;
    }
  };

  /** The expert's pages draw themselves, fetch their feedback, and draw again for a new width. */
  function busy() {
    const answering = document.getElementById("answering");
    return fetching > 0
      || (answering && answering.dataset.wide !== String(innerWidth >= 960))
      || all(":is(#answering, #spreads) .hint").some((hint) => hint.textContent.startsWith("Fetching"));
  }

  async function settled() {
    const end = Date.now() + PATIENCE_MILLIS;
    do {
      if (Date.now() > end) throw new Error("The page does not come to rest.");
      await pause();
    } while (busy());
  }

  const looks = new WeakMap();

  /** The visible elements that are new, or whose text may stand out otherwise than at the last look. */
  function restyled() {
    return all("body, body *").filter((element) => {
      const { color, backgroundColor, opacity, fontSize, fontWeight } = getComputedStyle(element);
      const large = parseFloat(fontSize) >= (fontWeight >= 700 ? 18.6 : 24);
      const look = element.checkVisibility({ visibilityProperty: true })
        && [color, backgroundColor, opacity, large, element.disabled, element.childElementCount ? "" : element.textContent].join();
      const changed = look !== looks.get(element);
      looks.set(element, look);
      return look && changed;
    });
  }

  /** Contrast takes two thirds of axe's time, so it is measured again only where it can have changed. */
  async function violations() {
    const run = async (context, options) =>
      (await axe.run(context, { ...options, resultTypes: ["violations"], preload: { assets: ["media"] } })).violations;
    const changed = restyled();
    const whole = changed.includes(document.body);
    const found = await run(document, { runOnly: TAGS, rules: whole ? {} : { "color-contrast": { enabled: false } } });
    if (!whole && changed.length > 0) found.push(...await run(changed, { runOnly: ["color-contrast"] }));
    return found.map(({ id, nodes }) =>
      `${id} on ${nodes.length}: ${nodes.map((node) => node.target).join(", ")}. `
        + `The first is ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary.replace(/\s+/g, " ")}`);
  }

  const holdsTable = (root) => all("table", root).some((table) => table.querySelector("th") && table.querySelector("tbody td"));
  const linked = new Map();

  function leadsToTable({ href }) {
    if (!linked.has(href)) {
      linked.set(href, plainFetch(href).then(async (reply) => holdsTable(new DOMParser().parseFromString(await reply.text(), "text/html"))));
    }
    return linked.get(href);
  }

  async function chartsWithoutTables() {
    const lacking = [];
    for (const svg of all("main svg").filter((each) => each.checkVisibility())) {
      const frame = svg.closest(".tabulated") ?? svg.closest(".drawn");
      const link = frame?.querySelector("a.as-table");
      if (!frame || !(holdsTable(frame) || (link && await leadsToTable(link)))) lacking.push(svg.ariaLabel);
    }
    // Feedback and the room's ranks draw their bars inside a table, each beside its figures.
    for (const bar of all(".lane, .ranks .axis")) {
      if (!bar.closest("tr")?.lastElementChild.textContent.trim()) lacking.push(bar.outerHTML);
    }
    return lacking.map((name) => `the chart “${name}” has no table`);
  }

  async function faults() {
    await settled();
    all("details").forEach((details) => { details.open = true; });
    await settled();
    // Axe would take whatever a sticky bar happens to pass over for covered.
    scrollTo(0, 0);
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...(scrollWidth > clientWidth ? [`it scrolls sideways, being ${scrollWidth} wide`] : []),
      ...(await Promise.all([chartsWithoutTables(), violations()])).flat(),
    ];
  }

  window.inspection = { settled, faults };
})();
