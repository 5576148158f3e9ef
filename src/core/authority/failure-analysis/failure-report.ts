import { isElectric } from '../../propulsion/flight-state.ts';
import { InputError } from '../../common/errors.ts';
import { intersectPolygons, type Polygon } from '../../math/convex-clipping.ts';
import { radians, range } from '../../math/scalar.ts';
import { summariseFailures } from '../../../present/design/summary.ts';
import type { Health } from '../../vehicle/effectiveness.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import { formatQuantity } from '../../math/units.ts';
import { listOf } from '../../common/words.ts';
import { tiltWarnings } from '../tilt/warnings.ts';
import type { Warning } from '../../common/warning.ts';
import { buildToleranceOf, caseReport, healthOf, type CaseReport } from './case-report.ts';
import { centreOfMassRegion } from './centre-of-mass.ts';
import { needsServosOrReverse, ON_SERVOS_OR_REVERSE } from '../controllability/diagnosis.ts';
import { failureGroupsOf, type ResolvedGroup } from './failure-groups.ts';
import { casesOf, failureSets, type FailureCase, type Verdict } from '../failures.ts';
import type { BuildTolerance } from './fragility.ts';
import { atEachLevel, voltageRange, type Level } from '../margins.ts';
import { reliabilityOf, type Reliability } from './reliability.ts';
import { leastHealth } from './wear.ts';

export const MOST_FAILED_AT_ONCE = 3;

/** How many of the sets of `size` rotors have each verdict. */
export type Tally = { size: number; sets: number } & Record<Verdict, number>;

/** Verdicts and ACAI alone, which take milliseconds. */
export interface FailureOverview {
  headline: string;
  sound: FailureCase;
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
    headline: summariseFailures(sound.verdict, cases.slice(0, vehicle.rotors.length)),
    sound,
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

export interface FailureReport extends Pick<FailureOverview, 'headline' | 'tallies' | 'warnings'> {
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
    headline: overview.headline,
    tallies: overview.tallies,
    sound,
    cases: rest.slice(0, sets.length),
    groups: groups.map(({ name }, index) => ({ name, ...rest[sets.length + index] })),
    leastHealth: leastHealths(vehicle, healths[0]),
    reliability: reliabilityOf(vehicle),
    warnings: [...overview.warnings, ...caseWarnings(vehicle, [sound, ...rest], health)],
  };
}

const MOST_CASES_NAMED = 6;
/** A hover that leans further than this [rad] is hard to land from. */
const STEEP_LEAN = radians(10);

/** What the verdicts alone would hide, and why some values are null. */
function caseWarnings(vehicle: Vehicle, cases: readonly CaseReport[], wear?: Health): Warning[] {
  const warnings: Warning[] = [];
  const warn = (
    code: string,
    severity: Warning['severity'],
    applies: (entry: CaseReport) => boolean,
    text: string,
  ): void => {
    const names = [...new Set(cases.filter(applies).map(({ rotors }) => rotors.join('+')))];
    if (names.length === 0) return;
    const others = names.length - MOST_CASES_NAMED;
    const shown = others > 1 ? [...names.slice(0, MOST_CASES_NAMED), `${others} other sets`] : names;
    const when = names.includes('') ? 'Even with every rotor working' : `With rotor ${listOf(shown, 'or')} stopped`;
    warnings.push({ code, severity, message: `${when}, ${text}` });
  };
  const pack = voltageRange(vehicle);
  warn(
    'verdict-needs-charge',
    'danger',
    ({ verdict, limits }) => verdict !== 'lost' && (limits[verdict].voltageV ?? 0) > (pack?.empty ?? Infinity),
    'the verdict holds at half charge but not down to the reserve. Land earlier, or carry less.',
  );
  warn(
    'motor-over-limit-after-failure',
    'danger',
    ({ trim }) => trim?.hardest.overCurrentLimit ?? false,
    'the hardest-worked motor hovers above its current limit, and may be the next to fail.',
  );
  warn(
    'fragile-verdict',
    'caution',
    ({ fragility }) => fragility.worse !== null,
    'the verdict is fragile: small errors in the build can make it worse. Do not rely on it.',
  );
  warn(
    'three-rotor-flight',
    'danger',
    ({ verdict, rotors }) => verdict === 'no-yaw' && rotors.length > 0 && vehicle.rotors.length - rotors.length <= 3,
    'it stays upright only by spinning on three rotors. No stock autopilot flies that: count it as a crash.',
  );
  warn(
    'verdict-needs-servos-or-reverse',
    'caution',
    ({ rotors }) => needsServosOrReverse(vehicle, healthOf(vehicle, rotors, wear)),
    `full control rests ${ON_SERVOS_OR_REVERSE}`,
  );
  const leanOf = ({ rotors, trim }: CaseReport): number => (rotors.length > 0 && trim ? trim.lean.angleRad : 0);
  const steepest = formatQuantity(Math.max(...cases.map(leanOf)), 'angle', 'metric', 2);
  warn(
    'leans-after-failure',
    'caution',
    (entry) => leanOf(entry) > STEEP_LEAN,
    `the trim leaves a side force, so it hovers leaning by up to ${steepest}. That is hard to land from.`,
  );
  warn('no-hover', 'note', ({ verdict }) => verdict === 'lost', 'control is lost, so there is no trim and no margin.');
  warn(
    'no-limit',
    'note',
    ({ limits }) => limits.full.massKg === null,
    'no mass is light enough for full control, so that has no payload or voltage limit.',
  );
  if (!isElectric(vehicle.powertrain)) {
    const message = 'Ideal propulsors have no current, hover time or voltage limit. Choose real parts to see them.';
    warnings.push({ code: 'ideal-propulsors', severity: 'note', message });
  }
  return warnings;
}
