// Keeps #live up to date from the page that its data-refresh names. Where that page reports
// another data-state, more has changed than this part, and the whole page is loaded again.

const PAUSE_MILLIS = 3000;
const PATIENCE_MILLIS = 15_000;

const live = document.getElementById("live");
const notice = Object.assign(document.createElement("p"), { className: "notice warn", role: "status", hidden: true });
live.before(notice);
let drawn;

async function refresh() {
  const response = await fetch(live.dataset.refresh, { redirect: "manual", signal: AbortSignal.timeout(PATIENCE_MILLIS) });
  if (response.status === 401 || response.type === "opaqueredirect") return "Your sign-in has expired. Reload the page.";
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("live");
  if (!fresh) return "This could not be refreshed. Still trying.";
  if (fresh.dataset.state !== live.dataset.state) {
    location.reload();
  } else if (fresh.innerHTML !== drawn) {
    drawn = fresh.innerHTML;
    live.replaceChildren(...fresh.childNodes);
    document.dispatchEvent(new Event("refreshed"));
  }
  return "";
}

async function watch() {
  if (!document.hidden) {
    const trouble = await refresh().catch(() => "The server cannot be reached, so this may be out of date. Still trying.");
    notice.textContent = trouble;
    notice.hidden = !trouble;
  }
  setTimeout(watch, PAUSE_MILLIS);
}

setTimeout(watch, PAUSE_MILLIS);
