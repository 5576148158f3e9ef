import { range, seededRandom, sum } from '../../math/index.ts';
import { coaxialPartners } from '../../structure/index.ts';
import type { Design } from '../../design/index.ts';
import { hasArm, spinAfter, type LayoutChange } from './changes.ts';

/** Adds `stepDeg` of some pattern of angles to a change. */
export type Move = (change: LayoutChange, stepDeg: number) => LayoutChange;

/** The rotors that change together: each lone rotor, and each coaxial pair. */
function unitsOf(design: Design): number[][] {
  return coaxialPartners(design).flatMap((partner, index) =>
    partner === null ? [[index]] : partner > index ? [[index, partner]] : [],
  );
}

/**
 * Which rotors to reverse, for every pattern with at most two more rotors turning one way than the other. A coaxial
 * pair that counter-rotates keeps doing so. Past `most` patterns, a repeatable sample.
 */
export function spinPatterns(design: Design, most: number): boolean[][] {
  const { rotors } = design;
  const units = unitsOf(design).flatMap((unit) =>
    unit.length === 2 && rotors[unit[0]].spin === rotors[unit[1]].spin ? [[unit[0]], [unit[1]]] : [unit],
  );
  const unitOf = rotors.map((_, rotor) => units.findIndex((unit) => unit.includes(rotor)));
  const balanced = range(2 ** units.length)
    .map((bits) => unitOf.map((unit) => ((bits >> unit) & 1) === 1))
    .filter((reversed) => Math.abs(sum(rotors.map((it, k) => (spinAfter(it, reversed[k]) === 'cw' ? 1 : -1)))) <= 2);
  const random = seededRandom(1);
  return balanced.filter(() => random() * balanced.length < most);
}

const along =
  (field: 'turnsDeg' | 'cantsDeg', weightOf: (rotor: number, change: LayoutChange) => number): Move =>
  (change, stepDeg) => ({
    ...change,
    [field]: change[field].map((angle, rotor) => angle + stepDeg * weightOf(rotor, change)),
  });

interface Arm {
  rotors: number[];
  /** Index of its mirror image from left to right, which may be itself; -1 where it has none. */
  mirror: number;
}

/** In order around the frame. */
function armsOf(design: Design): Arm[] {
  const at = ([rotor]: number[]): number[] => design.rotors[rotor].positionM;
  const bearing = (unit: number[]): number => Math.atan2(at(unit)[1], at(unit)[0]);
  const units = unitsOf(design)
    .filter(([rotor]) => hasArm(design.rotors[rotor]))
    .sort((a, b) => bearing(a) - bearing(b));
  return units.map((rotors) => {
    const [x, y] = at(rotors);
    const mirror = units.findIndex((other) => Math.hypot(at(other)[0] - x, at(other)[1] + y) < 0.01 * Math.hypot(x, y));
    return { rotors, mirror };
  });
}

const member = (arm: Arm | undefined, rotor: number): number => (arm?.rotors.includes(rotor) ? 1 : 0);

/** Each arm with its mirror image, turned opposite ways, so that a frame that is symmetric stays so. */
const mirrored = (field: 'turnsDeg' | 'cantsDeg', arms: Arm[]): Move[] =>
  arms
    .filter(({ mirror }, index) => mirror > index || mirror < 0)
    .map((arm) => along(field, (rotor) => member(arm, rotor) - member(arms[arm.mirror], rotor)));

/** Neighbouring arms go opposite ways. */
const alternating = (field: 'turnsDeg' | 'cantsDeg', arms: Arm[]): Move[] =>
  arms.length % 2 === 0 ? [along(field, (rotor) => sum(arms.map((arm, k) => (-1) ** k * member(arm, rotor))))] : [];

export function armMoves(design: Design): Move[] {
  const arms = armsOf(design);
  const staysSymmetric = arms.every(({ mirror }, index) => mirror < 0 || (mirror + index) % 2 === 1);
  return [...(staysSymmetric ? alternating('turnsDeg', arms) : []), ...mirrored('turnsDeg', arms)];
}

/** Patterns over the whole frame come first: they are the simplest to build. */
export function cantMoves(design: Design): Move[] {
  const arms = armsOf(design);
  // A clockwise rotor turns the frame anticlockwise; leaning that way adds to its yaw torque. A pair leans as one.
  const withTorque = along('cantsDeg', (rotor, { reversed }) => {
    const leader = arms.find((arm) => arm.rotors.includes(rotor))?.rotors[0];
    return leader === undefined ? 0 : spinAfter(design.rotors[leader], reversed[leader]) === 'cw' ? -1 : 1;
  });
  return [
    withTorque,
    ...alternating('cantsDeg', arms),
    (change, stepDeg) => ({ ...change, inwardDeg: change.inwardDeg + stepDeg }),
    ...mirrored('cantsDeg', arms),
    ...arms.map((arm) => along('cantsDeg', (rotor) => member(arm, rotor))),
  ];
}
