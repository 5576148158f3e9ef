import type { Vehicle } from '../../vehicle/index.ts';
import type { MixingLaw } from '../mixer.ts';
import { commandOfShare } from '../thrust-curve.ts';
import { mmixLaw, type ThrottleWindow } from './outputs.ts';
import type { MmixSetup } from './setup.ts';
import { MMIX_FIRMWARES } from './table.ts';
import { hoverPointOf, shareOfWeight, thrustRowsOf } from './weights.ts';

/**
 * A set-up's mixing, twice. `asWritten` is the firmware's own arithmetic, from commands to commands. `inThrusts` is what
 * that does to the rotors, from shares of thrust to shares of thrust: exact for the throttle, and linear about hover for
 * the torques.
 */
export function mmixLaws(vehicle: Vehicle, setup: MmixSetup): { asWritten: MixingLaw; inThrusts: MixingLaw } {
  const { motorOrder, mixer, airmode } = setup;
  const dialect = MMIX_FIRMWARES[setup.firmware];
  const makeRoom = (window: ThrottleWindow): void => dialect.makeRoom(window, { airmode });
  const weights = mixer.map(([throttle]) => throttle);
  const zero = dialect.zeroCommand(0);
  const asWritten = mmixLaw(motorOrder, mixer, makeRoom, (throttle, motor) =>
    weights[motor] === 1 ? throttle : zero + weights[motor] * (throttle - zero),
  );

  const point = hoverPointOf(vehicle, motorOrder, mixer, dialect.zeroCommand(setup.idle));
  const rows = thrustRowsOf(mixer, point);
  if (rows.every(([share]) => share === 1))
    return { asWritten, inThrusts: mmixLaw(motorOrder, rows, makeRoom, (throttle) => throttle) };
  const greatest = Math.max(...weights);
  const busiest = rows.findIndex(([share]) => share >= greatest - 1e-9);
  // The busiest rotor's share stands for the throttle, and that rotor need not have the greatest weight.
  const commandAt = (share: number): number =>
    point.zero + ((commandOfShare(point.roots[busiest], share) - point.zero) * greatest) / weights[busiest];
  const inThrusts = mmixLaw(motorOrder, rows, makeRoom, (throttle, motor) =>
    shareOfWeight(point, motor, weights[motor] / greatest, commandAt(Math.max(0, throttle) * greatest)),
  );
  return { asWritten, inThrusts };
}
