/** The limits and requirements that bound a study. */
import { survivalTest } from '../../authority/index.ts';
import { checkRequirements, METRICS, type Analyses, type RequirementKey } from '../../design/index.ts';
import { cellProblems, freshFullThrottle, isElectric, limitsOf } from '../../propulsion/index.ts';
import { hoverMargins, overlaps, type HoverLimit } from '../../vehicle/index.ts';

export type BoundaryId =
  | HoverLimit
  | RequirementKey
  | 'control'
  | 'clearance'
  | 'cell-count'
  | 'rotor-out'
  | 'mission'
  | 'mission-rotor-out'
  | 'valid';

/** The share that is left of each boundary that applies, from -1 to 1. One that either holds or not gives ±1. */
export type BoundaryMargins = Partial<Record<BoundaryId, number>>;

/** Boundaries that hold for some studies only. */
export interface StudyDuties {
  /** It must keep control whichever one rotor stops. */
  mustSurvive: boolean;
  /** It must fly its mission with a rotor out, and not only without. */
  isRotorOut: boolean;
}

export function boundaryMargins(analyses: Analyses, { mustSurvive, isRotorOut }: StudyDuties): BoundaryMargins {
  const { vehicle, trim } = analyses;
  const { powertrain } = vehicle;
  const margins: BoundaryMargins = {};
  const note = (id: BoundaryId, margin: number | boolean): void => {
    const share = typeof margin === 'number' ? Math.max(-1, margin) : margin ? 1 : -1;
    margins[id] = Math.min(margins[id] ?? 1, share);
  };
  for (const [limit, margin] of hoverMargins(vehicle, trim?.thrusts ?? null)) note(limit, margin);
  if (trim) note('control', analyses.verdict === 'full');
  note('clearance', !overlaps(vehicle).some(({ strikes }) => strikes));
  if (isElectric(powertrain)) {
    for (const { code, value, danger } of limitsOf(powertrain, freshFullThrottle(powertrain), 'full-throttle')) {
      note(code, 1 - value / danger);
    }
    const problems = powertrain.drives.flatMap(({ propulsor }) => cellProblems(propulsor, powertrain.battery));
    note(
      'cell-count',
      problems.every((problem) => problem === 'motor-under'),
    );
  }
  if (mustSurvive) note('rotor-out', survivalTest(vehicle, 1, 'full')(1));
  const spareCharge = METRICS[isRotorOut ? 'missionChargeLeftFailed' : 'missionChargeLeft'].of(analyses);
  // A mission that something other than the charge forbids leaves exactly none.
  if (spareCharge !== null) note(isRotorOut ? 'mission-rotor-out' : 'mission', spareCharge || -Number.EPSILON);
  for (const { key, margin } of checkRequirements(analyses)) note(key, margin ?? false);
  return margins;
}

export const missedBoundaries = (margins: BoundaryMargins): BoundaryId[] =>
  (Object.keys(margins) as BoundaryId[]).filter((id) => (margins[id] ?? 0) < 0);
