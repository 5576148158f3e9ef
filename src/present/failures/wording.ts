import { formatNumber, formatQuantity, NO_VALUE, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import { listOf } from '../../core/common/index.ts';
import type {
  ProvedDoc,
  BuildTolerance,
  DocLimit,
  DocState,
  Fragility,
  Level,
  MotionAxis,
  Verdict,
} from '../../core/authority/index.ts';

/** The one wording of each verdict. Sentences use the same words in lower case. */
export const VERDICT_LABELS: Record<Verdict, string> = {
  full: 'Keeps control',
  'no-yaw': 'Loses yaw',
  lost: 'Falls',
};

/** "rotor 5" or "rotors 1 and 4", from numbers that count from 1. */
export const rotorsNamed = (numbers: readonly number[]): string =>
  `${numbers.length === 1 ? 'rotor' : 'rotors'} ${listOf(numbers)}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The motion of each wrench axis, in its positive and its negative sense. */
export const MOTIONS = [
  ['climb', 'descend'],
  ['roll right', 'roll left'],
  ['pitch up', 'pitch down'],
  ['yaw right', 'yaw left'],
] as const;

/** Null when the verdict is firm. */
export function fragilityInWords(
  { worse, better }: Fragility,
  tolerance: BuildTolerance,
  system?: UnitSystem,
): string | null {
  const build = `With hubs ${formatQuantity(tolerance.position, 'offset', system, 2)} out of place and thrust ${formatQuantity(tolerance.thrust, 'percent', system, 2)} off`;
  const other = `${build}, its verdict could be “${VERDICT_LABELS[worse ?? better ?? 'full'].toLowerCase()}”`;
  if (worse) return `Fragile. ${other}. Plan for that.`;
  return better && `Fragile, on the edge. ${other}, with too little margin to count on.`;
}

/** "1 in 3,000", to two digits. */
export function oneIn(chance: number): string {
  if (chance <= 0) return 'never';
  if (chance > 0.995) return 'every flight';
  const flights = Number((1 / chance).toPrecision(2));
  return flights > 1e15
    ? 'under 1 in 10¹⁵'
    : `1 in ${flights.toLocaleString('en-GB', flights >= 1e6 ? { notation: 'compact', compactDisplay: 'long' } : {})}`;
}

/** "+1.2 kg" or "-300 g". */
export function signed(value: number | null, quantity: Quantity, system?: UnitSystem, digits?: number): string {
  return value === null ? NO_VALUE : `${value > 0 ? '+' : ''}${formatQuantity(value, quantity, system, digits)}`;
}

/** In the order of `DOC_STATES`, with the words for an upset in the positive and the negative sense. */
export const STATES: Record<DocState, { name: string; quantity: Quantity; senses: [string, string] }> = {
  altitude: { name: 'Height', quantity: 'length', senses: ['too high', 'too low'] },
  roll: { name: 'Roll', quantity: 'angle', senses: ['rolled right', 'rolled left'] },
  pitch: { name: 'Pitch', quantity: 'angle', senses: ['nose up', 'nose down'] },
  yaw: { name: 'Heading', quantity: 'angle', senses: ['off heading to the right', 'off heading to the left'] },
  climbRate: { name: 'Climb rate', quantity: 'speed', senses: ['climbing', 'sinking'] },
  rollRate: { name: 'Roll rate', quantity: 'angularRate', senses: ['rolling right', 'rolling left'] },
  pitchRate: { name: 'Pitch rate', quantity: 'angularRate', senses: ['pitching up', 'pitching down'] },
  yawRate: { name: 'Yaw rate', quantity: 'angularRate', senses: ['yawing right', 'yawing left'] },
  thrust: { name: 'Rotor thrust', quantity: 'force', senses: ['too much', 'too little'] },
};

export const LIMIT_NAMES: Record<DocLimit['axis'], string> = {
  altitude: 'Height',
  roll: 'Roll',
  pitch: 'Pitch',
  yaw: 'Yaw',
  thrust: 'Rotor lag',
};

const REMEDIES: Record<DocLimit['axis'], string> = {
  altitude: 'Quicker propulsors would help, or a hover nearer the middle of their range.',
  roll: 'A wider frame, less roll inertia or quicker propulsors would help.',
  pitch: 'A longer frame, less pitch inertia or quicker propulsors would help.',
  yaw: 'Canted rotors, less yaw inertia or quicker propulsors would help.',
  thrust: 'Quicker propulsors would help, or more room between the trim and their limits.',
};

/** The limiting direction of the degree of controllability, and what to change. */
export function limitInWords({ axis, shares, upset }: DocLimit, recoveryTime: number, system?: UnitSystem): string {
  const parts = upset.flatMap((value, index) => {
    const [state, { quantity, senses }] = Object.entries(STATES)[index];
    if (shares[state as DocState] < 0.05) return [];
    const [size, sense] = [formatQuantity(Math.abs(value), quantity, system, 2), senses[value > 0 ? 0 : 1]];
    return index < 4 ? `${size} ${sense}` : `${sense} at ${size}`;
  });
  const what = parts.length > 0 ? `being ${listOf(parts)}` : 'a rotor’s own thrust being off its trim';
  return `${LIMIT_NAMES[axis]} is the limit: the smallest upset that it cannot undo in ${formatNumber(recoveryTime, 2)} s is ${what}. ${REMEDIES[axis]}`;
}

export const LEAST_HEALTH_HEADERS: Record<Level, string> = { full: 'Least to keep control', 'no-yaw': 'Not to fall' };

export function leastHealthInWords(least: number | null): string {
  if (least === null) return 'not even at 100 %';
  if (least === 0) return 'may stop';
  // Rounded up, so that the figure shown is itself enough.
  return least < 0.001 ? 'just above 0' : `${(Math.ceil(1000 * least) / 10).toFixed(1)} %`;
}

export const accelerationInWords = (axis: MotionAxis, value: number, units?: UnitSystem, digits?: number): string =>
  formatQuantity(value, axis === 'vertical' ? 'acceleration' : 'angularAcceleration', units, digits);

export const proofInWords = ({ value, lowerBound }: ProvedDoc): string =>
  lowerBound === value
    ? `The DOC is exactly ${formatNumber(value, 4)}.`
    : `The DOC is proved to lie between ${formatNumber(lowerBound, 4)} and ${formatNumber(value, 4)}.`;
