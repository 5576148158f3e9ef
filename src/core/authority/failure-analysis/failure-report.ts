import { InputError, type Warning } from '../../common/index.ts';
import { intersectPolygons, range, type Polygon } from '../../math/index.ts';
import type { Health, Vehicle } from '../../vehicle/index.ts';
import { tiltWarnings } from '../tilt/warnings.ts';
import { buildToleranceOf, caseReport, healthOf, type CaseReport } from './case-report.ts';
import { centreOfMassRegion } from './centre-of-mass.ts';
import { failureGroupsOf, type ResolvedGroup } from './failure-groups.ts';
import { casesOf, failureSets, type FailureCase, type Verdict } from '../failures.ts';
import type { BuildTolerance } from './fragility.ts';
import { atEachLevel, voltageRange, type Level } from '../margins.ts';
import { reliabilityOf, type Reliability } from './reliability.ts';
import { leastHealth } from './wear.ts';
import { caseWarnings } from './case-warnings.ts';

export const MOST_FAILED_AT_ONCE = 3;

/** How many of the sets of `size` rotors have each verdict. */
export type Tally = { size: number; sets: number } & Record<Verdict, number>;

/** Verdicts and ACAI alone, which take milliseconds. */
export interface FailureOverview {
  sound: FailureCase;
  /** With each rotor stopped in turn. */
  singleVerdicts: Verdict[];
  /** Every set of one, two and three rotors. */
  cases: FailureCase[];
  tallies: Tally[];
  groups: (ResolvedGroup & FailureCase)[];
  warnings: Warning[];
}

/** `wear` is each rotor's health before any of them stops. */
export function failureOverview(vehicle: Vehicle, wear?: Health): FailureOverview {
  const { groups, warnings } = failureGroupsOf(vehicle);
  const grouped = groups.map(({ rotors }) => rotors.map((rotor) => rotor - 1));
  const sets = failureSets(vehicle.rotors.length, MOST_FAILED_AT_ONCE);
  const [sound, ...rest] = casesOf(vehicle, [[], ...sets, ...grouped], healthOf(vehicle, [], wear));
  const cases = rest.slice(0, sets.length);
  const verdictsOf = (size: number): Verdict[] =>
    cases.filter(({ rotors }) => rotors.length === size).map(({ verdict }) => verdict);
  const tallies = range(MOST_FAILED_AT_ONCE).map((index): Tally => {
    const verdicts = verdictsOf(index + 1);
    const count = (verdict: Verdict): number => verdicts.filter((entry) => entry === verdict).length;
    return {
      size: index + 1,
      sets: verdicts.length,
      full: count('full'),
      'no-yaw': count('no-yaw'),
      lost: count('lost'),
    };
  });
  return {
    sound,
    singleVerdicts: verdictsOf(1),
    cases,
    tallies,
    groups: groups.map((group, index) => ({ ...group, ...rest[sets.length + index] })),
    warnings: [...warnings, ...tiltWarnings(vehicle)],
  };
}

/** For each rotor, the least health at which each level holds while the others stay as they are. */
export function leastHealths(vehicle: Vehicle, health: Health): Record<Level, number | null>[] {
  return vehicle.rotors.map((_, rotor) => atEachLevel((level) => leastHealth(vehicle, health, level, rotor)));
}

/** Where the centre of mass may lie for `level` to hold whichever one rotor stops. See `centreOfMassRegion`. */
export function centreOfMassRegionForAnyFailure(vehicle: Vehicle, level: Level, wear?: Health): Polygon {
  let region: Polygon | null = null;
  for (let rotor = 1; rotor <= vehicle.rotors.length && region?.length !== 0; rotor++) {
    const allowed = centreOfMassRegion(vehicle, healthOf(vehicle, [rotor], wear), level);
    region = region ? intersectPolygons(region, allowed) : allowed;
  }
  return region && region.length > 2 ? region : [];
}

export interface FailureReportOptions {
  /** Every set of up to this many rotors gets a full report; 1 by default. */
  upTo?: number;
  /** One set of rotors, numbered from 1, to report in place of those sets and the groups. */
  failed?: readonly number[];
  /** Each rotor's health before any stops. */
  health?: Health;
}

export interface FailureReport extends Pick<FailureOverview, 'singleVerdicts' | 'tallies' | 'warnings'> {
  name: string;
  massKg: number;
  /** Open-circuit [V]. The verdicts are those at `mid`. */
  batteryV: ReturnType<typeof voltageRange>;
  buildTolerance: BuildTolerance;
  sound: CaseReport;
  cases: CaseReport[];
  groups: (CaseReport & { name: string })[];
  leastHealth: Record<Level, number | null>[];
  reliability: Reliability;
}

export function failureReport(
  vehicle: Vehicle,
  { upTo = 1, failed, health }: FailureReportOptions = {},
  progress?: (done: number, total: number) => void,
): FailureReport {
  if (!(Number.isInteger(upTo) && upTo >= 1 && upTo <= MOST_FAILED_AT_ONCE)) {
    throw new InputError(`rotors failed at once: must be 1, 2 or 3, not ${upTo}`);
  }
  const overview = failureOverview(vehicle, health);
  const sets = failed ? [failed] : overview.cases.map(({ rotors }) => rotors).filter(({ length }) => length <= upTo);
  const groups = failed ? [] : overview.groups;
  const healths = [[], ...sets, ...groups.map(({ rotors }) => rotors)].map((set) => healthOf(vehicle, set, health));
  const [sound, ...rest] = healths.map((left, index) => {
    progress?.(index, healths.length);
    return caseReport(vehicle, left);
  });
  return {
    name: vehicle.design.name,
    massKg: vehicle.mass,
    batteryV: voltageRange(vehicle),
    buildTolerance: buildToleranceOf(vehicle),
    singleVerdicts: overview.singleVerdicts,
    tallies: overview.tallies,
    sound,
    cases: rest.slice(0, sets.length),
    groups: groups.map(({ name }, index) => ({ name, ...rest[sets.length + index] })),
    leastHealth: leastHealths(vehicle, healths[0]),
    reliability: reliabilityOf(vehicle),
    warnings: [...overview.warnings, ...caseWarnings(vehicle, [sound, ...rest])],
  };
}
