import { range, wrapAngle } from '../../math/index.ts';
import type { Rotor } from '../../vehicle/index.ts';
import type { AllocatorDefinition } from '../allocator.ts';
import { RotorCommands } from '../rotor-commands.ts';
import { doesNotApply, needs } from '../why-not.ts';
import { numberOption } from '../../common/index.ts';

/** In the paper's frame: rotor 1 at the nose, turning clockwise, and the others clockwise from it. */
export interface Hexacopter {
  /** [m] */
  arm: number;
  torqueRatio: number;
  /** Of one rotor [N]. */
  leastThrust: number;
  greatestThrust: number;
  /** Total thrust set aside for yaw at each end of its range [N]. */
  yawReserve: number;
}

const ROOT_3 = Math.sqrt(3);

/**
 * Ducard and Hua's WCA. It shares the thrust among the three pairs of opposite rotors, in closed form, so that every
 * roll and pitch torque that is possible without yaw is reached. Returns a function from a wrench to six thrusts.
 */
export function wcaMixer(hexacopter: Hexacopter): (demand: Float64Array, thrusts: Float64Array) => void {
  const { arm, torqueRatio, yawReserve } = hexacopter;
  const least = 6 * hexacopter.leastThrust + yawReserve;
  const most = 6 * hexacopter.greatestThrust - yawReserve;
  return (demand, thrusts) => {
    const thrust = Math.max(least, 1e-12 * most, Math.min(most, demand[0]));
    const yaw = Math.max(-yawReserve, Math.min(yawReserve, demand[3] / torqueRatio));
    // The paper's e and E: the least and the greatest share of the thrust that one pair may carry.
    const low = least / (3 * thrust);
    const high = most / (3 * thrust);
    const x = demand[1] / (thrust * arm);
    const y = demand[2] / (thrust * arm);
    const first = 2 * Math.abs(y);
    const second = Math.abs(ROOT_3 * x - y);
    const size = Math.max(first, second, Math.abs(ROOT_3 * x + y));
    const limit = Math.max(0, 1.5 * Math.min(1 - 3 * low, high - low, 3 * high - 1));
    const plainLimit = Math.max(0, Math.min(1 - 3 * low, 3 * high - 1));
    const scale = size > limit ? limit / size : 1;
    let a = 1 / 3;
    let b = 1 / 3;
    if (scale * size > plainLimit + 1e-12) {
      const sideways = (x * limit) / size / ROOT_3;
      const width = 2 * Math.abs(sideways);
      let p: number;
      let t: number;
      let q: number;
      if (high >= 1 - 2 * low) {
        p = (1 - low) / 2;
        t = (1 + low) / 4 - Math.sign(y) * sideways;
        q = (5 * low - 1) / 2 + width;
      } else if (high >= (1 - low) / 2) {
        const excess = high + low - 2 / 3;
        p = (high + low) / 2;
        t = (1 - p) / 2 - Math.sign(excess * x * y) * Math.min(width / 2, 0.75 * Math.abs(excess));
        q =
          excess >= 0
            ? (1 - 2 * high + low) / 2 + Math.max(Math.min(width, (3 * high - 1) / 2), (1 - 3 * low) / 2)
            : (1 + high - 2 * low) / 2 - Math.min(Math.max(width, (3 * high - 1) / 2), (1 - 3 * low) / 2);
      } else {
        p = (1 - high) / 2;
        t = (1 + high) / 4 + Math.sign(y) * sideways;
        q = (5 * high - 1) / 2 - width;
      }
      const blend = (scale * size - plainLimit) / (limit - plainLimit);
      a += blend * ((size === first ? p : 1 - p - q) - 1 / 3);
      b += blend * ((size === first ? t : size === second ? p : q) - 1 / 3);
    }
    const roll = ROOT_3 * scale * x * thrust;
    const pitch = scale * y * thrust;
    const c = 1 - a - b;
    thrusts[0] = (3 * a * thrust + 2 * pitch - yaw) / 6;
    thrusts[1] = (3 * b * thrust - roll + pitch + yaw) / 6;
    thrusts[2] = (3 * c * thrust - roll - pitch - yaw) / 6;
    thrusts[3] = a * thrust - thrusts[0];
    thrusts[4] = b * thrust - thrusts[1];
    thrusts[5] = c * thrust - thrusts[2];
  };
}

/** Relative; positions in design files are often rounded to a tenth of a millimetre. */
const REGULAR = 1e-3;
const bearing = ({ position_B: [x, y] }: Rotor): number => Math.atan2(y, x);
const armOf = ({ position_B: [x, y] }: Rotor): number => Math.hypot(x, y);

/** The rotor at each of the paper's six places, or -1 where there is none. */
function placesOf(rotors: readonly Rotor[]): number[] {
  const first = rotors.find(({ spin }) => spin === 'cw') ?? rotors[0];
  return range(6).map((place) =>
    rotors.findIndex((rotor) => Math.abs(wrapAngle(bearing(rotor) - bearing(first) - (place * Math.PI) / 3)) < REGULAR),
  );
}

export const wca: AllocatorDefinition = {
  id: 'wca',
  name: 'WCA',
  family: 'research',
  summary:
    'For a regular hexacopter: always delivers the thrust, and all the roll and pitch possible, at the cost of yaw.',
  exact: false,
  options: [
    numberOption(
      'yawReserve',
      'Yaw reserve',
      '',
      [0, 0.05, 0.45],
      'The share of full thrust kept for yaw at each end of the range. Yaw torque is limited to it; with 0 there is none.',
    ),
  ],
  whyNot({ rotors }) {
    if (rotors.length !== 6) return doesNotApply('allocator-for-hexacopters', { rotors: rotors.length });
    const alike = (of: (rotor: Rotor) => number) => rotors.every((r) => Math.abs(of(r) / of(rotors[0]) - 1) < REGULAR);
    if (rotors.some(({ axis_B, servo, minThrust }) => axis_B[2] > -1 + 1e-9 || servo || minThrust < 0)) {
      return needs('plain-rotors');
    }
    if (!alike((rotor) => rotor.maxThrust) || !alike((rotor) => rotor.torqueRatio)) return needs('identical-rotors');
    const places = placesOf(rotors);
    if (places.includes(-1) || !alike(armOf)) return needs('regular-hexagon');
    const alternate = places.every((rotor, place) => rotors[rotor].spin === (place % 2 ? 'ccw' : 'cw'));
    return alternate ? null : needs('alternate-spins');
  },
  prepare(vehicle, setup, options) {
    const places = placesOf(vehicle.rotors);
    const first = vehicle.rotors[places[0]];
    const mix = wcaMixer({
      arm: armOf(first),
      torqueRatio: first.torqueRatio || Infinity,
      leastThrust: 0,
      greatestThrust: first.maxThrust,
      yawReserve: Number(options.yawReserve) * 6 * first.maxThrust,
    });
    const cos = Math.cos(bearing(first));
    const sin = Math.sin(bearing(first));
    const commands = new RotorCommands(vehicle, setup);
    const turned = new Float64Array(4);
    const thrusts = new Float64Array(6);
    return {
      reset() {},
      allocate(given) {
        const demand = commands.begin(given);
        turned[0] = demand[0];
        turned[1] = cos * demand[1] + sin * demand[2];
        turned[2] = cos * demand[2] - sin * demand[1];
        turned[3] = demand.length > 3 ? demand[3] : 0;
        mix(turned, thrusts);
        for (let place = 0; place < 6; place++) commands.thrusts[places[place]] = thrusts[place];
        return commands.finish(1);
      },
    };
  },
};
