/** A profile's verdicts and tables in words. */
import {
  worstCase,
  type BothWays,
  type ProfileCase,
  type ProfileReport,
  type SegmentKind,
  type SegmentName,
  type SegmentReport,
} from '../../core/flight/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import type { TextColumn } from '../columns.ts';
import { showIn } from '../wording.ts';
import { CASE_NAME, figureColumn, tiltMarginCell, verdictCell } from './columns.ts';
import { formatLimit } from '../limits.ts';
import { describeLimit, wholePercent } from './findings.ts';
import { FEASIBILITY_WORDS } from './wording.ts';

export const SEGMENT_NAMES: Record<SegmentKind, string> = {
  climb: 'Climb',
  cruise: 'Cruise',
  hover: 'Hover',
  drop: 'Drop',
  spray: 'Spray',
  descend: 'Descend',
};

const nameOf = ({ segment, kind }: SegmentName): string => `Segment ${segment} (${kind})`;

/** Whether a vehicle can fly its profile, and if not, why. */
export function describeProfileCase(one: ProfileCase, units: UnitSystem = 'metric'): string {
  const { broken, reservation, control, chargeLeft, reserve } = one;
  const show = showIn(units);
  if (broken) return `${nameOf(broken)} ${describeLimit(broken, control === 'no-yaw', show)}.`;
  switch (reservation?.cause) {
    case 'spins':
      return 'It has the thrust and the charge, but cannot hold its heading, and may not keep its course while it spins.';
    case 'throttle':
      return `${nameOf(reservation)} takes ${wholePercent(reservation.throttle)} throttle, which leaves little against gusts.`;
    case 'current':
      return `${nameOf(reservation)} draws ${show(reservation.currentA, 'current')}, and the battery is rated for ${show(reservation.ratedA, 'current')}.`;
    default:
      return chargeLeft === null
        ? 'It flies every segment within its limits.'
        : `It lands with ${wholePercent(chargeLeft)} of the battery; the reserve is ${wholePercent(reserve)}.`;
  }
}

/** "With rotor 3 out, the worst: cannot fly it. Segment 2 ..." */
export function describeWorstFailure({ failures }: ProfileReport, units: UnitSystem): string {
  const worst = worstCase(failures);
  const isAlike = failures.every(({ verdict }) => verdict === worst.verdict);
  const which = isAlike ? 'any one rotor' : `its worst rotor (${worst.rotorOut})`;
  return `With ${which} out: ${FEASIBILITY_WORDS[worst.verdict].toLowerCase()}. ${describeProfileCase(worst, units)}`;
}

export const profileCaseColumns = (units: UnitSystem): TextColumn<ProfileCase>[] => [
  CASE_NAME,
  { header: 'Verdict', text: verdictCell },
  {
    header: 'Stops at',
    help: 'The moment at which losing this rotor costs most. The vehicle then finishes the mission.',
    value: ({ failsAtS }) =>
      failsAtS === null ? '' : failsAtS ? formatQuantity(failsAtS, 'flightTime', units) : 'take-off',
  },
  { header: 'Top throttle', value: ({ peakThrottle }) => wholePercent(peakThrottle) },
  { header: 'Lean margin', help: "From the steepest lean to the autopilot's limit.", value: tiltMarginCell },
  { header: 'Energy', value: ({ energyJ }) => formatQuantity(energyJ, 'energy', units) },
  { header: 'Battery left', value: ({ chargeLeft }) => wholePercent(chargeLeft) },
];

export type NumberedSegment = SegmentReport & { segment: number };
export const numbered = (segments: readonly SegmentReport[]): NumberedSegment[] =>
  segments.map((segment, index) => ({ ...segment, segment: index + 1 }));

export function segmentColumns(units: UnitSystem): TextColumn<NumberedSegment>[] {
  const figures = figureColumn<NumberedSegment>(units);
  return [
    { header: 'Segment', text: ({ segment, kind }) => `${segment} ${SEGMENT_NAMES[kind]}` },
    figures('Time', 'timeS', 'time', 0),
    figures('Airspeed', 'airspeedMS', 'speed'),
    { ...figures('Lean', 'peakTiltDeg', 'number'), unit: '°' },
    figures('Power', 'powerW', 'power', 0),
    figures('Energy', 'energyJ', 'energy'),
    { ...figures('Mass', 'massKg', 'mass', 2), help: "At the segment's end." },
    { header: 'Battery left', value: ({ chargeLeft }) => wholePercent(chargeLeft) },
  ];
}

/** For several designs on one profile. */
export const profileComparisonColumns = (
  units: UnitSystem,
): TextColumn<ProfileReport & { answers: BothWays<{ radiusM: number | null }> }>[] => [
  { header: 'Design', text: ({ name }) => name },
  { header: 'Verdict', text: ({ healthy }) => verdictCell(healthy) },
  { header: 'Energy', value: ({ healthy }) => formatQuantity(healthy.energyJ, 'energy', units) },
  { header: 'Battery left', value: ({ healthy }) => wholePercent(healthy.chargeLeft) },
  { header: 'With a rotor out', text: ({ failures }) => verdictCell(worstCase(failures)) },
  {
    header: 'Radius then',
    help: 'How far away the job may be, with the worst rotor out and the heading held.',
    value: ({ answers }) => formatLimit('most', answers.rotorOut.radiusM, 'distance', units),
  },
];
