// The one call that the page makes.

const PATIENCE_MILLIS = 20_000;

/** Gives { attempts }, or { trouble, cause } where trouble is offline, signed-out or refused. */
export async function call(paper, { saves = [], submit = false }) {
  const { study, round, expert, preview } = paper;
  try {
    const response = await fetch("/expert/answers", {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-Requested-With": "XMLHttpRequest" },
      body: JSON.stringify({ study, round, expert, preview, submit, saves }),
      redirect: "manual",
      // A small save outlives the closing of its tab.
      keepalive: saves.length < 5,
      signal: AbortSignal.timeout(PATIENCE_MILLIS),
    });
    if (response.status === 401 || response.type === "opaqueredirect") return { trouble: "signed-out" };
    if (response.status >= 500) return { trouble: "offline" };
    const body = await response.json();
    return response.ok ? { attempts: body } : { trouble: "refused", cause: body.cause };
  } catch {
    return { trouble: "offline" };
  }
}
