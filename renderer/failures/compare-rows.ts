import type { ControllabilityReport } from '../../src/core/controllability/controllability-report.ts';
import type { FailureSummary } from '../../src/core/controllability/failure-summary.ts';
import { RECOVERY_AXES, type RecoveryAxis } from '../../src/core/controllability/recovery-region.ts';
import { capitalised, LIMIT_NAMES, oneIn, signed } from '../../src/core/controllability/wording.ts';
import { call } from '../shared/api.ts';
import { compareGroup, type CompareRow } from '../shared/comparison.ts';
import { format, formatNumber, NO_VALUE, type Quantity } from '../shared/format.ts';
import { preferences } from '../shared/preferences.svelte.ts';
import { HELP } from './labels.ts';

type Row = CompareRow<FailureSummary>;

/** `sense` is 1 where more is better, and -1 where less is. */
function figure(
  label: string,
  quantity: Quantity,
  sense: 1 | -1,
  read: (summary: FailureSummary) => number | null,
  help?: string,
): Row {
  return {
    label,
    help,
    text: (summary) => format(read(summary), quantity),
    merit(summary) {
      const value = read(summary);
      return value === null ? null : sense * value;
    },
  };
}

const survived = (label: string, index: number): Row => ({
  label,
  help: 'The sets of stopped rotors after which it keeps full control, and those after which it stays upright but spins.',
  text({ tallies }) {
    const { full, sets, 'no-yaw': spinning } = tallies[index];
    return `${full} of ${sets}${spinning > 0 ? `, ${spinning} spinning` : ''}`;
  },
  merit: ({ tallies }) => (tallies[index].full + 1e-3 * tallies[index]['no-yaw']) / tallies[index].sets,
});

const payload = (label: string, level: 'full' | 'no-yaw'): Row => ({
  label,
  help: 'How much more it can carry and still do so whichever one rotor stops. A negative figure must come off.',
  text: ({ extraPayloadKg }) =>
    extraPayloadKg[level] === null ? 'never' : signed(extraPayloadKg[level], 'mass', preferences.units),
  merit: ({ extraPayloadKg }) => extraPayloadKg[level],
});

const ASSUMED = 'Per flight, from each design’s own failure rate and flight time, which are shown below.';
const WORST = 'The worst over the single failures; blank if one of them loses control.';

const failureRows = compareGroup({
  title: 'Failures',
  load: (design, signal) => call('failures.summary', { design }, { signal }),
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
        `${Number(formatNumber(failureRatePerHour))} per hour, ${format(flightTimeS, 'flightTime', 2)}`,
    },
  ],
});

/** The weaker sense of each turning axis. Descent is left out, since most vehicles just fall. */
function acceleration(axis: RecoveryAxis): CompareRow<ControllabilityReport> {
  const merit = ({ accelerations }: ControllabilityReport): number | null => {
    const margin = accelerations?.[axis];
    return margin ? Math.min(margin.positive, axis === 'vertical' ? Infinity : margin.negative) : null;
  };
  return {
    label: `${axis === 'vertical' ? 'Climb' : capitalised(axis)} acceleration`,
    help: HELP.accelerations,
    text: (report) => format(merit(report), axis === 'vertical' ? 'acceleration' : 'angularAcceleration'),
    merit,
  };
}

const controllabilityRows = compareGroup<ControllabilityReport>({
  title: 'Controllability',
  load: (design, signal) => call('controllability.report', { design }, { signal }),
  rows: [
    { label: 'DOC is limited by', text: ({ doc }) => (doc.limit ? LIMIT_NAMES[doc.limit.axis] : NO_VALUE) },
    {
      label: 'DOC without motor lag',
      help: 'What DOC would be if thrust followed its command at once.',
      text: ({ docWithoutLag }) => formatNumber(docWithoutLag.value),
      merit: ({ docWithoutLag }) => docWithoutLag.value,
    },
    ...RECOVERY_AXES.map(acceleration),
  ],
});

export const failuresGroups = [failureRows, controllabilityRows];
