/** What a double click set off has begun by then [ms]. */
const AFTERMATH = 2000;

let hasActed = false;
let repeatedAt = -Infinity;

addEventListener(
  'click',
  ({ detail }) => {
    if (detail > 1) repeatedAt = performance.now();
    else [hasActed, repeatedAt] = [false, -Infinity];
  },
  { capture: true },
);

/**
 * Whatever makes or deletes something asks this first, once. It is true if the same double click has already done so,
 * even on another button that has come to lie under the pointer.
 */
export function repeatsDoubleClick(): boolean {
  const repeats = hasActed && performance.now() - repeatedAt < AFTERMATH;
  hasActed = true;
  return repeats;
}
