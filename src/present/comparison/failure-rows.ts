import {
  controllabilityReport,
  type ControllabilityReport,
} from '../../core/authority/controllability/controllability-report.ts';
import { failureSummary, type FailureSummary } from '../../core/authority/failure-analysis/failure-summary.ts';
import { HELP } from '../failures/labels.ts';
import { capitalised, LIMIT_NAMES, oneIn, signed } from '../failures/wording.ts';
import { formatNumber, formatQuantity, NO_VALUE, type Quantity } from '../../core/math/units.ts';
import { rowGroup, type Row } from './rows.ts';
import { MOTION_AXES, type MotionAxis } from '../../core/authority/margins.ts';

type FailureRow = Row<FailureSummary>;

/** `sense` is 1 where more is better, and -1 where less is. */
function figure(
  label: string,
  quantity: Quantity,
  sense: 1 | -1,
  read: (summary: FailureSummary) => number | null,
  help?: string,
): FailureRow {
  return {
    label,
    help,
    text: (summary, units) => formatQuantity(read(summary), quantity, units),
    merit(summary) {
      const value = read(summary);
      return value === null ? null : sense * value;
    },
  };
}

const survived = (label: string, index: number): FailureRow => ({
  label,
  help: 'The sets of stopped rotors after which it keeps full control, and those after which it stays upright but spins.',
  text({ tallies }) {
    const { full, sets, 'no-yaw': spinning } = tallies[index];
    return `${full} of ${sets}${spinning > 0 ? `, ${spinning} spinning` : ''}`;
  },
  merit: ({ tallies }) => (tallies[index].full + 1e-3 * tallies[index]['no-yaw']) / tallies[index].sets,
});

const payload = (label: string, level: 'full' | 'no-yaw'): FailureRow => ({
  label,
  help: 'How much more it can carry and still do so whichever one rotor stops. A negative figure must come off.',
  text: ({ extraPayloadKg }, units) =>
    extraPayloadKg[level] === null ? 'never' : signed(extraPayloadKg[level], 'mass', units),
  merit: ({ extraPayloadKg }) => extraPayloadKg[level],
});

const ASSUMED = 'Per flight, from each design’s own failure rate and flight time, which are shown below.';
const WORST = 'The worst over the single failures; blank if one of them loses control.';

export const failureRows = rowGroup({
  title: 'Failures',
  analyse: failureSummary,
  rows: [
    survived('Double failures survived', 1),
    survived('Triple failures survived', 2),
    {
      label: 'Groups survived',
      help: 'Coaxial pairs and the design’s own groups after whose loss it keeps full control.',
      text: ({ groups }) => (groups.count > 0 ? `${groups.full} of ${groups.count}` : NO_VALUE),
    },
    {
      label: 'Fragile single failures',
      help: 'Verdicts that small errors in the build could make worse.',
      text: ({ fragileCount }) => String(fragileCount || 'none'),
      tone: ({ fragileCount }) => (fragileCount > 0 ? 'warn' : undefined),
    },
    figure('Worst DOC, one rotor out', 'number', 1, ({ worstDoc }) => worstDoc, HELP.doc),
    figure('Top throttle, one rotor out', 'percent', -1, ({ throttle }) => throttle, WORST),
    { ...figure('Top current, one rotor out', 'current', -1, ({ currentA }) => currentA, WORST), merit: undefined },
    figure(
      'Hover time, one rotor out',
      'flightTime',
      1,
      ({ hoverTimeMin }) => hoverTimeMin && 60 * hoverTimeMin,
      WORST,
    ),
    payload('Extra payload, full control', 'full'),
    payload('Extra payload, staying upright', 'no-yaw'),
    figure(
      'Lowest voltage per cell',
      'voltage',
      -1,
      ({ lowestCellVoltageV }) => lowestCellVoltageV,
      'At rest, for full control whichever one rotor stops.',
    ),
    figure(
      'Centre of mass may move',
      'offset',
      1,
      ({ centreOfMassMarginM }) => centreOfMassMarginM,
      'Before any single failure’s verdict gets worse.',
    ),
    { label: 'Chance of losing yaw', help: ASSUMED, text: ({ losesYaw }) => oneIn(losesYaw) },
    {
      label: 'Chance of losing control',
      help: ASSUMED,
      text: ({ losesControl }) => oneIn(losesControl),
      merit: ({ losesControl }) => -Math.log(losesControl || Number.MIN_VALUE),
    },
    {
      label: 'Assumed rate and flight',
      text: ({ failureRatePerHour, flightTimeS }) =>
        `${Number(formatNumber(failureRatePerHour))} per hour, ${formatQuantity(flightTimeS, 'flightTime', 'metric', 2)}`,
    },
  ],
});

/** The weaker sense of each turning axis. Descent is left out, since most vehicles just fall. */
function acceleration(axis: MotionAxis): Row<ControllabilityReport> {
  const merit = ({ accelerations }: ControllabilityReport): number | null => {
    const margin = accelerations?.[axis];
    return margin ? Math.min(margin.positive, axis === 'vertical' ? Infinity : margin.negative) : null;
  };
  return {
    label: `${axis === 'vertical' ? 'Climb' : capitalised(axis)} acceleration`,
    help: HELP.accelerations,
    text: (report, units) =>
      formatQuantity(merit(report), axis === 'vertical' ? 'acceleration' : 'angularAcceleration', units),
    merit,
  };
}

export const controllabilityRows = rowGroup<ControllabilityReport>({
  title: 'Controllability',
  analyse: controllabilityReport,
  rows: [
    { label: 'DOC is limited by', text: ({ doc }) => (doc.limit ? LIMIT_NAMES[doc.limit.axis] : NO_VALUE) },
    {
      label: 'DOC without motor lag',
      help: 'What DOC would be if thrust followed its command at once.',
      text: ({ docWithoutLag }) => formatNumber(docWithoutLag.value),
      merit: ({ docWithoutLag }) => docWithoutLag.value,
    },
    ...MOTION_AXES.map(acceleration),
  ],
});
