/**
 * Momentum theory has no answer for a rotor that sinks into its own wake. This share of the squared sink rate, added to
 * the squared flow, bridges the gap: the flow through the disc then stops at a sink of 1.63 times the induced velocity of
 * hover, as on tested rotors it does at about 1.7. Over 1/8 the root is unique.
 */
const WAKE_TURBULENCE = 1 / 7;

/**
 * Glauert's induced velocity v [m/s] of a rotor whose thrust over 2 ρ A is `loading` - `relief` · v [m²/s²]:
 *
 *     v √(edgewise² + (axial + v)²) = loading - relief · v
 *
 * `axial` is the air's speed into the disc from ahead, negative in a descent. The left side rises with v, so Newton's
 * steps are kept within a bracket. From the last answer as `guess`, one or two do.
 */
export function inducedVelocity(loading: number, relief: number, axial: number, edgewise: number, guess = 0): number {
  if (loading < 0) return -inducedVelocity(-loading, relief, -axial, edgewise, -guess);
  if (loading === 0) return 0;
  const across = edgewise * edgewise + (axial < 0 ? WAKE_TURBULENCE * axial * axial : 0);
  let low = 0;
  let high = Math.sqrt(loading) + Math.max(0, -axial);
  let induced = guess > 0 && guess < high ? guess : high;
  for (let pass = 0; pass < 60; pass++) {
    const through = axial + induced;
    const flow = Math.sqrt(across + through * through);
    const excess = induced * (flow + relief) - loading;
    const step = excess / (flow + relief + (induced * through) / flow);
    // Newton's error is about the square of his step.
    if (Math.abs(step) < 1e-5 * induced) return induced - step;
    if (excess > 0) high = induced;
    else low = induced;
    induced -= step;
    if (!(induced > low && induced < high)) induced = (low + high) / 2;
  }
  return induced;
}
