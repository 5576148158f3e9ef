import { forEachFacetNormal, inner, norm } from '../../math/index.ts';
import type { Authority } from '../../vehicle/index.ts';

/** An evenness below this is 0 but for rounding in the rotors' positions. */
const ROUNDING = 1e-6;

/**
 * Whether rotors of any strength, in these places, can make torque in every direction (Servidia and Sánchez Peña,
 * "Spacecraft Thruster Control Allocation Problems", Lemma I.1): the torque columns must span every axis, and cancel
 * with all thrusts positive. Returns how even those thrusts can be, least over greatest, and 0 when the check fails.
 *
 * Thrusts between t and 1 cancel when, along every facet normal, the rotors on one side at 1 outweigh those on the
 * other side at t. So the best t is the least ratio of the two sides, and needs no linear programme.
 */
export function layoutEvenness({ axes, columns, lower }: Authority): number {
  const torques = columns.flatMap((column, i) => {
    const torque = column.slice(1);
    return lower[i] < 0 ? [torque, torque.map((entry) => -entry)] : [torque];
  });
  const negligible = 1e-9 * Math.max(...torques.map(norm));
  let evenness = Infinity;
  forEachFacetNormal(torques, axes - 1, (normal) => {
    let ahead = 0;
    let behind = 0;
    for (const torque of torques) {
      const along = inner(torque, normal);
      if (along > 0) ahead += along;
      else behind -= along;
    }
    const [weaker, stronger] = ahead < behind ? [ahead, behind] : [behind, ahead];
    evenness = Math.min(evenness, weaker > negligible ? weaker / stronger : 0);
  });
  return evenness > ROUNDING && evenness <= 1 ? evenness : 0;
}
