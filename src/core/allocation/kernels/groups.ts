import { inner, norm, range } from '../../math/index.ts';
import type { OptionSpec } from '../../common/index.ts';
import type { MethodContext } from '../column-allocator.ts';
import { problemOf, type Problem } from '../problem.ts';
import { selectColumns } from '../../mixers/index.ts';

/** A scaled column adds to the span of others when this much of it lies outside. */
const INDEPENDENT = 1e-7;

export const reserveOption = (byDefault: 'auto' | 'none'): OptionSpec => ({
  key: 'reserve',
  label: 'Reserve rotors',
  help: 'They stay at their hover thrust until the others run out. Any that the others need to steer every axis join them.',
  type: 'choice',
  default: byDefault,
  choices: [
    { id: 'none', name: 'None' },
    { id: 'auto', name: 'As many as possible' },
    { id: 'smaller', name: 'All but the largest' },
    { id: 'lower', name: 'The lower of each coaxial pair' },
  ],
});

/** The actuators that move first, as the `reserve` option says, and then any more that they need for full rank. */
export function primaryGroup({ count, authority }: Problem, { vehicle, options }: MethodContext): number[] {
  const { rotors } = vehicle;
  const largest = Math.max(...authority.rotorOf.map((rotor) => rotors[rotor].maxThrust));
  const isLower = (rotor: number): boolean => {
    const partner = rotors[rotor].coaxialWith;
    return partner !== null && (rotors[rotor].position_B[2] - rotors[partner].position_B[2] || rotor - partner) > 0;
  };
  const chosen = range(count).filter((index) => {
    const rotor = authority.rotorOf[index];
    if (options.reserve === 'smaller') return rotors[rotor].maxThrust > 0.99 * largest;
    return options.reserve === 'lower' ? !isLower(rotor) : options.reserve === 'none';
  });
  // Gram-Schmidt with pivoting: next comes the actuator that adds the most to what those before it span.
  const { axisScale } = problemOf(authority);
  let rests = authority.columns.map((column, i) =>
    column.map((entry, axis) => (entry * (authority.upper[i] - authority.lower[i])) / axisScale[axis]),
  );
  const take = (index: number): void => {
    const pivot = rests[index];
    if (norm(pivot) < INDEPENDENT) return;
    rests = rests.map((rest) => rest.map((x, axis) => x - (pivot[axis] * inner(rest, pivot)) / inner(pivot, pivot)));
  };
  chosen.forEach(take);
  for (;;) {
    const next = range(count).reduce((best, i) => (norm(rests[i]) > norm(rests[best]) * (1 + 1e-6) ? i : best));
    if (norm(rests[next]) < INDEPENDENT) return chosen.sort((a, b) => a - b);
    chosen.push(next);
    take(next);
  }
}

export const othersThan = (group: readonly number[], count: number): number[] =>
  range(count).filter((index) => !group.includes(index));

/** The part of a problem that one group of actuators sees. */
export const groupProblem = ({ authority, axisScale }: Problem, group: readonly number[]): Problem =>
  problemOf(selectColumns(authority, group), axisScale);
