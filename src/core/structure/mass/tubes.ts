/** Roll-wrapped carbon tubes as arms: cantilevers with the drive at their end. */

export interface Tube {
  /** [m] */
  outer: number;
  inner: number;
  /** [kg/m] */
  massPerLength: number;
  /** EI [N m²] */
  stiffness: number;
  /** The bending moment that it may take [N m]. */
  strength: number;
}

/** Those of Easy Composites' 16 × 14 mm woven tube [Pa], [kg/m³]. */
const [MODULUS, DENSITY] = [64e9, 1575];
/** Well under the laminate's strength, for clamps and bolt holes [Pa]. Our estimate. */
const ALLOWED_STRESS = 200e6;

export function tubeOf(outer: number, inner: number): Tube {
  const secondMoment = (Math.PI / 64) * (outer ** 4 - inner ** 4);
  return {
    outer,
    inner,
    massPerLength: DENSITY * (Math.PI / 4) * (outer ** 2 - inner ** 2),
    stiffness: MODULUS * secondMoment,
    strength: (ALLOWED_STRESS * secondMoment) / (outer / 2),
  };
}

/** Outer diameters by wall thickness [mm]. Each is stiffer, stronger and heavier than the one before. */
const SIZES: [wall: number, outers: number[]][] = [
  [1, [10, 12, 14, 16, 18, 20, 22, 25, 28, 30]],
  [1.5, [30, 35, 40, 45]],
  [2, [45, 50, 55, 60, 70, 80]],
];
const TUBES = SIZES.flatMap(([wall, outers]) => outers.map((outer) => tubeOf(outer / 1000, (outer - 2 * wall) / 1000)));

/** The most that a tube is stiffer than the one before. */
export const STIFFNESS_STEP = Math.max(...TUBES.slice(1).map((tube, index) => tube.stiffness / TUBES[index].stiffness));

/** The lightest standard tube that will do; past the largest, that one scaled up. */
export function tubeFor(stiffness: number, strength: number): Tube {
  for (const tube of TUBES) if (tube.stiffness >= stiffness && tube.strength >= strength) return tube;
  const largest = TUBES[TUBES.length - 1];
  const factor = Math.max((stiffness / largest.stiffness) ** (1 / 4), (strength / largest.strength) ** (1 / 3));
  return tubeOf(factor * largest.outer, factor * largest.inner);
}

/** Of an arm, measured from the middle of the frame, the share that stands clear of the centre plates. */
export const FREE_SHARE = 0.75;

/** The first bending frequency [Hz], by Rayleigh's method. `armLength` is from the middle of the frame. */
export function bendingFrequency({ stiffness, massPerLength }: Tube, armLength: number, hubMass: number): number {
  const free = FREE_SHARE * armLength;
  return Math.sqrt((3 * stiffness) / free ** 3 / (hubMass + (33 / 140) * massPerLength * free)) / (2 * Math.PI);
}
