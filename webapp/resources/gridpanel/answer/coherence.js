// Whether ranges of chances can add up to the whole, and what they then allow.

const TOLERANCE = 1e-9;
const sum = (ranges, end) => ranges.reduce((total, range) => total + range[end], 0);

/**
 * Gives { over } or { short } by how much the row misses the whole, or else { allowed }:
 * L'[i] = max(L[i], whole - the other U), U'[i] = min(U[i], whole - the other L).
 */
export function coherence(ranges, whole) {
  const [least, most] = [sum(ranges, "lower"), sum(ranges, "upper")];
  if (least > whole * (1 + TOLERANCE)) return { over: least - whole };
  if (most < whole * (1 - TOLERANCE)) return { short: whole - most };
  return {
    allowed: ranges.map(({ lower, upper }) => ({
      lower: Math.max(lower, whole - (most - upper)),
      upper: Math.min(upper, whole - (least - lower)),
    })),
  };
}

/** What the given ranges leave for one more state. */
export const remainder = (ranges, whole) => ({
  lower: Math.max(0, whole - sum(ranges, "upper")),
  upper: Math.max(0, whole - sum(ranges, "lower")),
});

/** The ranges scaled in proportion, and rounded outwards, so that the whole just fits. */
export function rescaled(ranges, whole) {
  const { over } = coherence(ranges, whole);
  const total = sum(ranges, over ? "lower" : "upper");
  if (total === 0) return null;
  const step = whole / 1000;
  const fit = (value, round) => Math.min(whole, round(Number((value * whole / total / step).toFixed(6))) * step);
  return ranges.map(({ lower, upper }) => ({ lower: fit(lower, Math.floor), upper: fit(upper, Math.ceil) }));
}
