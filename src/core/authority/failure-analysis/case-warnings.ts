import type { Severity, Warning } from '../../common/index.ts';
import { radians } from '../../math/index.ts';
import { idealPropulsors, type Vehicle } from '../../vehicle/index.ts';
import { voltageRange } from '../margins.ts';
import type { CaseReport } from './case-report.ts';
import { isElectric } from '../../propulsion/index.ts';

/** The sets of stopped rotors, numbered from 1, that a warning is about. An empty one is the sound vehicle. */
export interface StoppedSets {
  stopped: number[][];
}

export interface CaseFigures {
  'verdict-needs-charge': StoppedSets;
  'motor-over-limit-after-failure': StoppedSets;
  'fragile-verdict': StoppedSets;
  'three-rotor-flight': StoppedSets;
  'verdict-needs-servos-or-reverse': StoppedSets;
  'leans-after-failure': StoppedSets & { steepestRad: number };
  'no-hover': StoppedSets;
  'no-limit': StoppedSets;
}

/** A hover that leans further than this [rad] is hard to land from. */
const STEEP_LEAN = radians(10);

/** What the verdicts alone would hide, and why some values are null. */
export function caseWarnings(vehicle: Vehicle, cases: readonly CaseReport[]): Warning[] {
  const where = (code: keyof CaseFigures, severity: Severity, applies: (entry: CaseReport) => unknown, more = {}) => {
    const stopped = [...new Map(cases.filter(applies).map(({ rotors }) => [rotors.join(), rotors])).values()];
    return stopped.length > 0 ? [{ code, severity, figures: { stopped, ...more } }] : [];
  };
  const empty = voltageRange(vehicle)?.empty ?? Infinity;
  const needsCharge = ({ verdict, limits }: CaseReport): boolean =>
    verdict !== 'lost' && (limits[verdict].voltageV ?? 0) > empty;
  const leanOf = ({ rotors, trim }: CaseReport): number => (rotors.length > 0 && trim ? trim.lean.angleRad : 0);
  const steepestRad = Math.max(...cases.map(leanOf));
  return [
    ...where('verdict-needs-charge', 'danger', needsCharge),
    ...where('motor-over-limit-after-failure', 'danger', ({ trim }) => trim?.hardest.overCurrentLimit),
    ...where('fragile-verdict', 'caution', ({ fragility }) => fragility.worse),
    ...where('three-rotor-flight', 'danger', ({ caveat }) => caveat === 'three-rotors'),
    ...where('verdict-needs-servos-or-reverse', 'caution', ({ caveat }) => caveat === 'servos-or-reverse'),
    ...where('leans-after-failure', 'caution', (entry) => leanOf(entry) > STEEP_LEAN, { steepestRad }),
    ...where('no-hover', 'note', ({ verdict }) => verdict === 'lost'),
    ...where('no-limit', 'note', ({ limits }) => limits.full.massKg === null),
    ...(isElectric(vehicle.powertrain) ? [] : [idealPropulsors()]),
  ];
}
