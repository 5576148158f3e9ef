import type { Health } from '../../vehicle/index.ts';
import type { MixingLaw } from '../mixer.ts';
import type { OptionValues } from '../../common/index.ts';
import { px4Allocation, type Px4Desaturation } from './desaturation.ts';
import type { Px4Mixing } from './geometry.ts';
import { px4Mixer, type Px4Rotor } from './inverse.ts';
import { range } from '../../math/index.ts';

/** `CA_REV_THR_FRAC`'s default. */
const REVERSE_SHARE = 0.4;

/** The motor of the other spin that is nearest to this one's mirror image through the centre; -1 if there is none. */
function oppositeOf(rotors: readonly Px4Rotor[], motor: number): number {
  const [x, y] = rotors[motor].position;
  const distances = rotors.map(({ position, km }) =>
    km * rotors[motor].km < 0 ? Math.hypot(position[0] + x, position[1] + y) : Infinity,
  );
  return distances.some(Number.isFinite) ? distances.indexOf(Math.min(...distances)) : -1;
}

/** `inUse` is the mixer after any failure, which leaves out the motors that are `removed`. */
export type Px4Law = MixingLaw & { inUse: number[][]; removed: number[] };

/** `options` are those of the `px4` allocator. */
export function px4Law(
  mixing: Pick<Px4Mixing, 'rotors' | 'motorOrder'>,
  { health, stepTime }: { health: Health; stepTime?: number },
  options: OptionValues,
): Px4Law {
  const { rotors, motorOrder } = mixing;
  const removed = range(rotors.length).filter(
    (motor) => options.failure !== 'ignore' && health[motorOrder[motor]] === 0,
  );
  const least = Float64Array.from(rotors, ({ reversible }) => (reversible ? -1 : 0));
  const opposite = rotors.length === 6 && removed.length === 1 ? oppositeOf(rotors, removed[0]) : -1;
  if (opposite >= 0 && options.failure === 'stop-opposite') removed.push(opposite);
  if (opposite >= 0 && options.failure === 'reverse-opposite') least[opposite] = -REVERSE_SHARE;
  const inUse = px4Mixer(rotors, removed);
  const allocate = px4Allocation(
    inUse,
    least,
    (options.method === 'pseudo-inverse' ? 'none' : options.airmode) as Px4Desaturation,
  );
  const slew = stepTime && options.slewTime ? stepTime / Number(options.slewTime) : 0;
  const last = new Float64Array(rotors.length).fill(NaN);
  return {
    motorOrder,
    least,
    inUse,
    removed,
    rows: removed.length > 0 ? px4Mixer(rotors) : inUse,
    reset: () => void last.fill(NaN),
    mix(command, outputs) {
      allocate(command, outputs);
      for (let motor = 0; motor < last.length && slew > 0; motor++) {
        const change = slew * (1 - least[motor]);
        const from = Number.isNaN(last[motor]) ? outputs[motor] : last[motor];
        outputs[motor] = Math.max(from - change, Math.min(from + change, outputs[motor]));
        last[motor] = Math.max(least[motor], Math.min(1, outputs[motor]));
      }
    },
  };
}
