import { clamp, sum } from '../../math/index.ts';
import { weightOf, type Vehicle } from '../../vehicle/index.ts';
import { hoverCommands, throttleCap } from '../hover-share.ts';
import { roundTo, type MixerRow } from '../mixer.ts';
import { commandOfShare, rootShare, shareOfCommand } from '../thrust-curve.ts';

// An `mmix` weight scales a motor's command, and thrust grows faster than the command does. So a table that shares out
// thrust rightly holds other numbers than those shares, and is exact at one throttle alone: we take that of hover.

/** What turns weights into shares of thrust. Commands run from 0 to 1 over the ESC's range, or up to a throttle cap. */
export interface HoverPoint {
  /** The command of a throttle weight of 0. */
  zero: number;
  /** The command of the greatest throttle weight, in hover. */
  command: number;
  /** Each motor's `rootShare`. The first stands in for any that is missing. */
  roots: number[];
}

/** A vehicle that cannot hover is taken to hover at this share of full thrust. */
const GREATEST_HOVER = 0.95;
/** A motor near rest hardly answers its command, and its weights must not drown the others'. */
const LEAST_SLOPE_SHARE = 0.005;

const rootOf = ({ roots }: Pick<HoverPoint, 'roots'>, motor: number): number => roots[motor] ?? roots[0];

/** In motor order. */
export function motorRoots(vehicle: Vehicle, motorOrder: readonly number[]): number[] {
  const hover = hoverCommands(vehicle);
  return motorOrder.map((rotor) => roundTo(rootShare(vehicle.powertrain.drives[rotor], hover[rotor]), 2));
}

/** Each motor's gain of thrust share per command, over the greatest. */
function slopesAt(shares: readonly number[], point: Pick<HoverPoint, 'roots'>): number[] {
  const least = LEAST_SLOPE_SHARE * Math.max(...shares);
  const slopes = shares.map((share, motor) => {
    const root = rootOf(point, motor);
    return 1 / (root / (2 * Math.sqrt(Math.max(least, share))) + 1 - root);
  });
  return slopes.map((slope) => slope / Math.max(...slopes));
}

/** A motor's thrust share when the greatest weight has `command`, and its own is `weight` times that one. */
export const shareOfWeight = (point: HoverPoint, motor: number, weight: number, command: number): number =>
  shareOfCommand(rootOf(point, motor), Math.min(command, point.zero + weight * (command - point.zero)));

function hoverShares(weights: readonly MixerRow[], point: HoverPoint): number[] {
  const greatest = Math.max(...weights.map(([throttle]) => throttle));
  return weights.map(([throttle], motor) => shareOfWeight(point, motor, throttle / greatest, point.command));
}

/** What a table of weights does about hover, in shares of thrust. A table of equal motors is its own. */
export function thrustRowsOf(weights: readonly MixerRow[], point: HoverPoint): MixerRow[] {
  const shares = hoverShares(weights, point);
  const slopes = slopesAt(shares, point);
  const scale = Math.max(...weights.map(([throttle]) => throttle)) / Math.max(...shares);
  return weights.map(
    ([, ...torques], motor) => [scale * shares[motor], ...torques.map((weight) => weight * slopes[motor])] as MixerRow,
  );
}

/** The reverse, for `rows` whose throttle column is each motor's thrust share in hover. */
export function weightsOf(
  rows: readonly MixerRow[],
  zero: number,
  roots: number[],
): { weights: MixerRow[]; point: HoverPoint } {
  const excess = Math.max(1, ...rows.map(([share]) => share / GREATEST_HOVER));
  const shares = rows.map(([share]) => Math.max(0, share) / excess);
  const commands = shares.map((share, motor) => commandOfShare(roots[motor], share));
  const command = Math.max(...commands);
  // Where even idle lifts the vehicle there is no hover to weigh for.
  const from = command > 1.2 * zero ? zero : 0;
  const slopes = slopesAt(shares, { roots });
  const weights = rows.map(
    ([, ...torques], motor) =>
      [(commands[motor] - from) / (command - from), ...torques.map((share) => share / slopes[motor])] as MixerRow,
  );
  return { weights, point: { zero: from, command, roots } };
}

/** Where a vehicle hovers under a table of weights in motor order, whether or not the table is right for it. */
export function hoverPointOf(
  vehicle: Vehicle,
  motorOrder: readonly number[],
  weights: readonly MixerRow[],
  zeroDuty: number,
): HoverPoint {
  const zero = zeroDuty / throttleCap(vehicle);
  const roots = motorRoots(vehicle, motorOrder);
  const lifts = motorOrder.map((rotor) => -vehicle.rotors[rotor].axis_B[2] * vehicle.rotors[rotor].maxThrust);
  let [low, high] = [0, commandOfShare(roots[0], GREATEST_HOVER)];
  for (let step = 0; step < 30; step++) {
    const command = (low + high) / 2;
    const lift = sum(hoverShares(weights, { zero, command, roots }).map((share, motor) => share * lifts[motor]));
    [low, high] = lift < weightOf(vehicle) ? [command, high] : [low, command];
  }
  return { zero: high > 1.2 * zero ? zero : 0, command: clamp(high, 0.01, 1), roots };
}
