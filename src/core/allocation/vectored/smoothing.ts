import { clamp } from '../../math/index.ts';
import { numberOption, type OptionValues } from '../../common/index.ts';
import { weightOf, type Vehicle } from '../../vehicle/index.ts';
import type { AllocatorSetup } from '../allocator.ts';
import { restPose, workingServos } from './rest-pose.ts';

export const LEAST_THRUST = numberOption(
  'leastThrustPercent',
  'Least thrust',
  '%',
  [0, 40, 200],
  'What every rotor on a servo keeps, of the mean hover thrust. More turns the servos more gently; above 50 it costs power in hover too.',
);

/** Writes the forces of no wrench that keep every servo's rotor clear of zero thrust when added to `shortest`. */
export type Smoothing = (shortest: Float64Array, added: Float64Array) => void;

/**
 * Equations 30 to 35 of Mukwege, Nguyen and Garone. Their gate is negative as printed; in its place is a ramp from 1 at
 * the least thrust to 0 at twice that, which keeps their guarantee and costs nothing far from a singularity.
 * Without a rest pose, as after some failures, it adds nothing.
 */
export function smoothingFor(vehicle: Vehicle, setup: AllocatorSetup, options: OptionValues): Smoothing {
  const least = ((Number(options.leastThrustPercent) / 100) * weightOf(vehicle)) / vehicle.rotors.length;
  const found = least > 0 && restPose(vehicle, setup);
  if (!found) return () => {};
  const pose = Float64Array.from(found);
  const servos = workingServos(vehicle, setup.health);
  const sizes = Float64Array.from(servos, (rotor) => Math.hypot(...found.slice(3 * rotor, 3 * rotor + 3)));
  return (shortest, added) => {
    let nearest = Infinity;
    let need = 0;
    for (let k = 0; k < servos.length; k++) {
      let along = 0;
      let squares = 0;
      for (let entry = 3 * servos[k]; entry < 3 * servos[k] + 3; entry++) {
        along += (pose[entry] * shortest[entry]) / sizes[k];
        squares += shortest[entry] ** 2;
      }
      nearest = Math.min(nearest, Math.sqrt(Math.max(0, squares - along * along)));
      need = Math.max(need, (least - along) / sizes[k]);
    }
    const amount = need * clamp(2 - nearest / least, 0, 1);
    for (let entry = 0; entry < added.length; entry++) added[entry] = amount * pose[entry];
  };
}
