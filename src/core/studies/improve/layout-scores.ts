import { casesOf, degreeOfControllability } from '../../authority/index.ts';
import { length, subtract, sum } from '../../math/index.ts';
import { hoverPerformance } from '../../propulsion/index.ts';
import { discRadii, hoverTrim, weightOf, type Vehicle } from '../../vehicle/index.ts';

/** A failure counts as survived when it leaves this share of the sound ACAI: a hair's breadth is no survival. */
const LEAST_SHARE_LEFT = 0.05;

export interface LayoutScores {
  /** Of the failure cases: those that leave full control with a margin, and those that leave it at least upright. */
  survived: number;
  upright: number;
  cases: number;
  /** Of the sound vehicle. */
  acai: number;
  /** The least ACAI over the sound vehicle and the failures that it survives. */
  survivingAcai: number;
  /** The least over all cases; negative where hover is out of reach. */
  worstAcai: number;
  doc: number;
  /** Hover power over the original design's, less 1; null when it cannot hover. */
  extraPower: number | null;
}

/** All but the DOC and the power, which cost more and are not always needed. */
export function failureScores(vehicle: Vehicle, sets: number[][]): Omit<LayoutScores, 'doc' | 'extraPower'> {
  const [sound, ...failures] = casesOf(vehicle, [[], ...sets]);
  const survived = failures.filter(({ acai, verdict }) => verdict === 'full' && acai >= LEAST_SHARE_LEFT * sound.acai);
  return {
    survived: survived.length,
    upright: failures.filter(({ verdict }) => verdict !== 'lost').length,
    cases: sets.length,
    acai: sound.acai,
    survivingAcai: Math.min(sound.acai, ...survived.map(({ acai }) => acai)),
    worstAcai: Math.min(sound.acai, ...failures.map(({ acai }) => acai)),
  };
}

export const docOf = (vehicle: Vehicle): number => degreeOfControllability(vehicle).value;

/** In watts on an electric vehicle. Otherwise in proportion, by momentum theory: Σ T^1.5 / D. */
function powerAt(vehicle: Vehicle, thrusts: number[]): number {
  const { drives } = vehicle.powertrain;
  const sized = drives.every(({ diameter }) => diameter !== null);
  const ideal = (thrust: number, k: number): number =>
    Math.abs(thrust) ** 1.5 / (sized ? (drives[k].diameter ?? 1) : 1);
  return hoverPerformance(vehicle, thrusts)?.powerW ?? sum(thrusts.map(ideal));
}

/** Null when no thrusts hold hover. */
export function hoverPower(vehicle: Vehicle): number | null {
  const trim = hoverTrim(vehicle);
  return trim && powerAt(vehicle, trim.thrusts);
}

/** What hover would take with the weight shared in proportion: the yardstick for a design that has no trim. */
export function sharedPower(vehicle: Vehicle): number {
  const share = weightOf(vehicle) / sum(vehicle.rotors.map(({ maxThrust }) => maxThrust));
  return powerAt(
    vehicle,
    vehicle.rotors.map(({ maxThrust }) => share * maxThrust),
  );
}

/** Tips keep this share of a diameter apart, unless they were closer to begin with. */
const LEAST_GAP = 0.05;

/** A test that moving arms has brought no two propellers, seen from above, too close. */
export function clearanceTest(original: Vehicle): (vehicle: Vehicle) => boolean {
  const radii = discRadii(original);
  const apart = ({ rotors }: Vehicle, a: number, b: number): number => {
    const [x, y] = subtract(rotors[a].position_B, rotors[b].position_B);
    return length([x, y, 0]);
  };
  const least = radii.map((_, a) =>
    radii.slice(0, a).map((radius, b) => Math.min(apart(original, a, b), (1 + LEAST_GAP) * (radius + radii[a]))),
  );
  return (vehicle) => least.every((row, a) => row.every((distance, b) => apart(vehicle, a, b) >= distance - 1e-9));
}
