import { tiltWarnings, type Verdict } from '../authority/index.ts';
import { length, subtract, sum, support } from '../math/index.ts';
import { authorityOf, hasServos, weightOf, type Vehicle } from '../vehicle/index.ts';
import { coaxialOffset } from '../structure/index.ts';
import { pairFactors, type PairFactors } from '../propulsion/index.ts';
import type { Warning, WarningOf } from '../common/index.ts';
import { massOfResizing } from './frame-sizing.ts';
import { massWarnings, type MassFigures } from './mass-budget.ts';

/** The greatest upward force over the weight. */
export const thrustToWeight = (vehicle: Vehicle): number =>
  support(authorityOf(vehicle), [1, 0, 0, 0]) / weightOf(vehicle);

export interface LayoutFigures extends MassFigures {
  'too-heavy': { thrustToWeight: number };
  'rotors-in-line': object;
  unbalanced: object;
  'same-spin': object;
  'no-yaw-control': { rotorCount: number };
  /** Rotors are numbered from 1. */
  'rotors-coincide': { pairs: number[][] };
  /** The mean of a pair. `pair` is the first one's, unless the design states one factor for both rotors. */
  'coaxial-loss': { thrustFactor: number; pair?: { upper: PairFactors; lower: PairFactors; spacingM: number } };
  'frame-mass-estimated': { parts: ('body' | 'arms')[] };
  /** `massKg` is what sizing it again would add. */
  'frame-outgrown': { massKg: number };
}

type LayoutWarning = WarningOf<LayoutFigures>;

/** Why the sound vehicle cannot be flown, if it cannot, and what its layout and mass take for granted. */
export function layoutWarnings(vehicle: Vehicle, verdict: Verdict): Warning[] {
  return [
    verdict === 'full' ? null : whyUncontrollable(vehicle, verdict),
    sharedPlace(vehicle),
    ...tiltWarnings(vehicle),
    coaxialNote(vehicle),
    frameNote(vehicle),
    outgrownFrame(vehicle),
    ...massWarnings(vehicle),
  ].filter((warning) => warning !== null);
}

function whyUncontrollable(vehicle: Vehicle, verdict: Verdict): LayoutWarning {
  const { rotors } = vehicle;
  const severity = 'danger';
  const lift = thrustToWeight(vehicle);
  if (lift <= 1 + 1e-6) return { code: 'too-heavy', severity, figures: { thrustToWeight: lift } };
  if (verdict === 'lost') return { code: areInLine(vehicle) ? 'rotors-in-line' : 'unbalanced', severity, figures: {} };
  return rotors.every((rotor) => rotor.spin === rotors[0].spin) && !hasServos(vehicle)
    ? { code: 'same-spin', severity, figures: {} }
    : { code: 'no-yaw-control', severity, figures: { rotorCount: rotors.length } };
}

/** Seen from above. */
function areInLine({ rotors }: Vehicle): boolean {
  const offsets = rotors.map((rotor) => subtract(rotor.position_B, rotors[0].position_B));
  const moment = (i: number, j: number): number => sum(offsets.map((offset) => offset[i] * offset[j]));
  return moment(0, 0) * moment(1, 1) - moment(0, 1) ** 2 <= 1e-10 * (moment(0, 0) + moment(1, 1)) ** 2;
}

const SAME_PLACE = 1e-4;

function sharedPlace({ rotors }: Vehicle): LayoutWarning | null {
  const pairs = rotors.flatMap((rotor, first) =>
    rotors.flatMap((other, second) =>
      second > first && length(subtract(rotor.position_B, other.position_B)) < SAME_PLACE
        ? [[first + 1, second + 1]]
        : [],
    ),
  );
  return pairs.length > 0 ? { code: 'rotors-coincide', severity: 'caution', figures: { pairs } } : null;
}

export function coaxialNote({
  design,
  rotors,
  powertrain: { drives },
}: Vehicle): WarningOf<Pick<LayoutFigures, 'coaxial-loss'>> | null {
  const stated = design.coaxialThrustFactor;
  const first = rotors.findIndex(({ coaxialWith }, rotor) => coaxialWith !== null && (stated || drives[rotor].model));
  const { coaxialWith: second = null } = rotors[first] ?? {};
  const model = drives[first]?.model;
  if (second === null || stated === 1) return null;
  if (stated || !model) return { code: 'coaxial-loss', severity: 'note', figures: { thrustFactor: stated ?? 1 } };
  const spacingM = Math.abs(coaxialOffset(design.rotors, first, second));
  const [upper, lower] = [-spacingM, spacingM].map((offset) => pairFactors(model, offset));
  const figures = { thrustFactor: (upper.thrust + lower.thrust) / 2, pair: { upper, lower, spacingM } };
  return { code: 'coaxial-loss', severity: 'note', figures };
}

function frameNote({ design: { frame, massKg } }: Vehicle): LayoutWarning | null {
  if (!frame || frame.bought || massKg !== undefined) return null;
  const masses = { body: frame.bodyMassKg, arms: frame.armMassKgPerM };
  const parts = (['body', 'arms'] as const).filter((part) => masses[part] === undefined);
  return parts.length > 0 ? { code: 'frame-mass-estimated', severity: 'note', figures: { parts } } : null;
}

/** Of the all-up mass. */
const MOST_FRAME_SHORTFALL = 0.05;

function outgrownFrame(vehicle: Vehicle): LayoutWarning | null {
  const massKg = massOfResizing(vehicle);
  if (massKg <= MOST_FRAME_SHORTFALL * vehicle.mass) return null;
  return { code: 'frame-outgrown', severity: 'caution', figures: { massKg } };
}
