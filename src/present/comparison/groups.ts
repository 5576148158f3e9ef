import {
  checkRequirements,
  MISSION_METRIC_IDS,
  REQUIREMENT_KEYS,
  requirementsOf,
  tuningSummaryOf,
  type HeadlineMetricId,
} from '../../core/design/index.ts';
import { allocatorTable } from '../../core/allocation/index.ts';
import { failureSummary, tiltReport } from '../../core/authority/index.ts';
import { nullIfInvalid } from '../../core/common/index.ts';
import { performanceReport } from '../../core/flight/index.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/index.ts';
import { ALLOCATOR_COLUMNS, TIME_PER_CALL } from '../allocation/wording.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import { failureFlights } from '../../core/simulation/index.ts';
import { flownTally } from '../failures/flown.ts';
import { LIMIT_NAMES } from '../failures/wording.ts';
import { EVIDENCE_NAMES } from '../performance/evidence.ts';
import { FLIGHT_FIGURES } from '../performance/flight-figures.ts';
import { TILT_HELP } from '../tilt/wording.ts';
import { leastMargins, mannerOf } from '../tuning/wording.ts';
import { metricRows, rowsFrom, type Row, type RowGroup } from './rows.ts';
import { marginInWords, requiredInWords, requirementName } from '../design/requirements.ts';

/** What the terminal's `evaluate` and `compare` show. */
export const SCORE_GROUPS = {
  control: ['survived', 'doc', 'acai', 'worstAcai'],
  flight: ['hoverTime', 'range', 'hoverPower', 'hoverThrottle', 'thrustToWeight', 'lag', 'mass', 'size'],
  mixer: ['efficiency', 'volume', 'hoverEfficiency', 'hoverVolume'],
} satisfies Record<string, HeadlineMetricId[]>;

const REQUIREMENT_ROWS = REQUIREMENT_KEYS.map((key): Row => ({
  label: requirementName(key),
  cell(analyses, units) {
    const [check] = checkRequirements(analyses, { [key]: requirementsOf(analyses.vehicle)[key] });
    if (!check) return { text: NO_VALUE, merit: null };
    const text = `${requiredInWords(check, units)}: ${marginInWords(check).toLowerCase()}`;
    return { text, merit: null, tone: check.met ? 'good' : 'bad' };
  },
}));

const failureRow = rowsFrom(failureSummary);
const survivedRow = (label: string, stopped: number): Row =>
  failureRow(
    label,
    'The sets of stopped rotors after which it keeps control, and those after which it loses yaw.',
    ({ tallies }) => {
      const { full, sets, 'no-yaw': spinning } = tallies[stopped - 1];
      const text = `${full} of ${sets}${spinning > 0 ? `, ${spinning} spinning` : ''}`;
      return { text, merit: (full + 1e-3 * spinning) / sets };
    },
  );

const FAILURE_ROWS = [
  rowsFrom((vehicle) => nullIfInvalid(() => failureFlights(vehicle)))(
    'Single failures, as set up',
    'How each ends in the simulator with the firmware, settings and gains that the export writes. The Failures page says why that can be worse than the airframe allows.',
    (flights) => {
      if (!flights || flights.refusal) return NO_VALUE;
      const { text, merit } = flownTally(flights);
      return { text: `${text} (${FIRMWARE_NAMES[flights.board.firmware]})`, merit };
    },
  ),
  survivedRow('Double failures survived', 2),
  survivedRow('Triple failures survived', 3),
  failureRow(
    'Groups survived',
    'Coaxial pairs and the design’s own groups after whose loss it keeps control.',
    ({ groups }) => (groups.count > 0 ? `${groups.full} of ${groups.count}` : NO_VALUE),
  ),
  failureRow(
    'Fragile single failures',
    'Verdicts that small errors in the build could make worse.',
    ({ fragileCount }) => (fragileCount > 0 ? { text: `${fragileCount}`, tone: 'warn' } : 'none'),
  ),
  ...metricRows('failureDoc', 'failureThrottle', 'failureCurrent', 'failureHoverTime', 'payloadInControl'),
  ...metricRows(
    'payloadUpright',
    'survivablePayload',
    'lowestCellVoltage',
    'centreOfMassMargin',
    'chanceOfLosingYaw',
    'chanceOfLosingControl',
  ),
  failureRow(
    'Assumed rate and flight',
    undefined,
    ({ failureRatePerHour, flightTimeS }) =>
      `${Number(formatNumber(failureRatePerHour))} per hour, ${formatQuantity(flightTimeS, 'flightTime', 'metric', 2)}`,
  ),
];

const CONTROLLABILITY_ROWS: Row[] = [
  {
    label: 'DOC is limited by',
    cell: ({ doc }) => ({ text: doc.limit ? LIMIT_NAMES[doc.limit.axis] : NO_VALUE, merit: null }),
  },
  ...metricRows('docWithoutLag', 'climbAcceleration', 'rollAcceleration', 'pitchAcceleration', 'yawAcceleration'),
];

const performanceRow = rowsFrom(performanceReport);
const PERFORMANCE_ROWS = [
  performanceRow('Likely hover time', FLIGHT_FIGURES.hoverTime.help, ({ flight }) =>
    flight ? `${flight.ranges.hoverMin.map((time) => formatNumber(time, 2)).join(' to ')} min` : NO_VALUE,
  ),
  ...metricRows('mixedTime', 'minimumTime', 'sparePayload', 'ceiling', 'greatestTilt', 'cruiseSpeed', 'topSpeed'),
  ...metricRows('climbRate', 'thrustPerWatt', 'greatestCurrent'),
  performanceRow(
    'Rests on',
    'The evidence behind the figures. A thrust-stand run is the best, and an estimate from size the weakest.',
    ({ powertrain }) =>
      powertrain ? [...new Set(powertrain.evidence.map(({ basis }) => EVIDENCE_NAMES[basis]))].join('; ') : NO_VALUE,
  ),
];

/** Null where the design names an allocator or an option that does not exist. */
const allocatorRow = rowsFrom((vehicle) =>
  nullIfInvalid(() => allocatorTable(vehicle, { failed: [], chosenOnly: true }).allocators[0]),
);
/** None is marked as best: each figure is relative to its own airframe. */
export const ALLOCATOR_ROWS = [
  allocatorRow(
    'Allocator',
    "Chosen on the Editor's Allocation page; otherwise its firmware’s, or the recommended one.",
    (row) =>
      row && !row.whyNot
        ? row.name
        : { text: row ? `${row.name} does not apply` : 'Not valid: choose another', tone: 'warn' },
  ),
  ...ALLOCATOR_COLUMNS.filter((column) => column !== TIME_PER_CALL).map(({ label, help, text }) =>
    allocatorRow(label, help, (row) => (row ? text(row) : NO_VALUE)),
  ),
];

const tuningRow = rowsFrom(tuningSummaryOf);
const marginRow = (label: string, least: string, key: 'gainDb' | 'phaseDeg', unit: string): Row =>
  tuningRow(label, `The least over all axes. Tuning keeps it at ${least} or more.`, (summary) => {
    const margins = leastMargins(summary);
    return { text: margins ? `${margins[key].toFixed(1)}${unit}` : NO_VALUE, tone: margins?.met ? undefined : 'bad' };
  });
const TUNING_ROWS = [
  tuningRow(
    'Setting',
    "From each design's Tuning page. Bandwidths compare fairly only at one setting.",
    ({ stable, settings }) =>
      stable
        ? `${mannerOf(settings.aggressiveness)}, ${settings.loopRateHz} Hz`
        : { text: 'Cannot be tuned', tone: 'bad' },
  ),
  ...metricRows('rollBandwidth', 'pitchBandwidth', 'yawBandwidth'),
  marginRow('Gain margin', '6 dB', 'gainDb', ' dB'),
  marginRow('Phase margin', '40°', 'phaseDeg', '°'),
];

const tiltRow = rowsFrom(tiltReport);
const TILT_ROWS = [
  tiltRow('Independent axes', TILT_HELP.rank, ({ rank }) => ({ text: `${rank} of 6`, merit: rank })),
  ...metricRows('sixAxisAcai', 'sideAcceleration'),
  tiltRow(
    'Level after a failure',
    'The single failures after which it is still fully actuated.',
    ({ fullyActuated, fullyActuatedWithout: kept }, { rotors }) => ({
      text: fullyActuated ? `${kept.length} of ${rotors.length}` : NO_VALUE,
      merit: kept.length / rotors.length,
    }),
  ),
  ...metricRows('hoverLean'),
];

/** Everything that designs are compared by, in the order shown. */
export const ROW_GROUPS: RowGroup[] = [
  { title: 'Requirements', rows: REQUIREMENT_ROWS, sparse: true },
  { title: 'Control', rows: metricRows(...SCORE_GROUPS.control) },
  { title: 'Flight', rows: metricRows(...SCORE_GROUPS.flight) },
  { title: 'Failures', rows: FAILURE_ROWS },
  { title: 'Controllability', rows: CONTROLLABILITY_ROWS },
  { title: 'Performance', rows: PERFORMANCE_ROWS },
  { title: 'Own mission', rows: metricRows(...MISSION_METRIC_IDS), sparse: true },
  { title: 'Plain mixer', rows: metricRows(...SCORE_GROUPS.mixer) },
  { title: 'Chosen allocator', rows: ALLOCATOR_ROWS },
  { title: 'Tuning', rows: TUNING_ROWS },
  { title: 'Tilt', rows: TILT_ROWS },
];
