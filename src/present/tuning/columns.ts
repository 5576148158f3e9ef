import type {
  LoopRateCheck,
  RotationAxis,
  RotationGains,
  StabilityMargins,
  TranslationGains,
  TunedAxis,
  TuningSummary,
} from '../../core/control/index.ts';
import { BOARD_STEP_DEG, type BoardStep } from '../../core/simulation/index.ts';
import { formatNumber, NO_VALUE } from '../../core/math/index.ts';
import { badge, type TextColumn } from '../columns.ts';
import { AXIS_NAMES } from './wording.ts';

export const AXIS_COLUMN: TextColumn<TunedAxis> = { header: 'Axis', text: (axis) => AXIS_NAMES[axis] };

const TERMS = [
  { header: 'Outer P', unit: '1/s', help: 'From the error in angle or position to the rate that is asked for.' },
  { header: 'P', unit: '1/s' },
  { header: 'I', unit: '1/s²' },
  { header: 'D', unit: '' },
];

export const gainColumns = <Row>(gainsOf: (row: Row) => RotationGains | TranslationGains | null): TextColumn<Row>[] =>
  TERMS.map((heading, term) => ({
    ...heading,
    value: (row) => formatNumber(Object.values(gainsOf(row) ?? {})[term] || null),
  }));

const UNSTABLE = badge('unstable', 'bad');

export const marginColumns = <Row>(marginsAt: (row: Row) => StabilityMargins | null): TextColumn<Row>[] => [
  {
    header: 'Gain margin',
    unit: 'dB',
    help: "How far the motors' strength may rise or fall before the axis is unstable. 6 dB is a factor of 2.",
    value: (row) => (marginsAt(row)?.stable ? formatNumber(marginsAt(row)?.gainMarginDb) : UNSTABLE),
  },
  {
    header: 'Phase margin',
    unit: '°',
    help: 'How much further lag the axis bears, with the rate and angle loops cut together at the motors.',
    value: (row) => (marginsAt(row)?.stable ? formatNumber(marginsAt(row)?.phaseMarginDeg) : NO_VALUE),
  },
];

export const responseColumns = ({ margins, steps }: TuningSummary): TextColumn<TunedAxis>[] => [
  {
    header: 'Bandwidth',
    unit: 'Hz',
    help: 'The frequency of command at which the response has fallen by 3 dB.',
    value: (axis) => formatNumber(margins[axis]?.bandwidthHz),
  },
  ...marginColumns((axis: TunedAxis) => margins[axis]),
  {
    header: 'Settling',
    unit: 's',
    help: 'Until a small step stays within 5 %.',
    value: (axis) => formatNumber(steps[axis]?.settlingTimeS, 2),
  },
  {
    header: 'Overshoot',
    unit: '%',
    value: (axis) => (steps[axis] ? (100 * steps[axis].overshoot).toFixed(0) : NO_VALUE),
  },
];

type CheckedRate = LoopRateCheck['rates'][number];

const sampledColumns = (kind: 'unchanged' | 'redesigned'): TextColumn<CheckedRate>[] => [
  {
    header: `Margin, ${kind}`,
    unit: '°',
    value: (rate) => (rate[kind]?.stable ? rate[kind].phaseMarginDeg.toFixed(0) : UNSTABLE),
  },
  {
    header: 'Mismatch',
    unit: '%',
    value: (rate) => (rate[kind]?.mismatch == null ? NO_VALUE : formatNumber(100 * rate[kind].mismatch, 2)),
  },
];

export const LOOP_RATE_COLUMNS: TextColumn<CheckedRate>[] = [
  { header: 'Loop rate', text: ({ rateHz }) => `${rateHz} Hz` },
  ...sampledColumns('unchanged'),
  ...gainColumns(({ redesigned }: CheckedRate) => (redesigned?.stable ? redesigned.gains : null)),
  ...sampledColumns('redesigned'),
];

/** Of a step as a firmware flies it. */
export const boardStepColumns = (steps: Record<RotationAxis, BoardStep>): TextColumn<RotationAxis>[] => [
  {
    header: 'Rise',
    unit: 's',
    help: `From 10 to 90 % of a ${BOARD_STEP_DEG}° step, flown through this firmware’s own shaping, limits and filters.`,
    value: (axis) => formatNumber(steps[axis].riseTimeS, 2),
  },
  { header: 'Overshoot', unit: '%', value: (axis) => (100 * (steps[axis].overshoot ?? 0)).toFixed(0) },
];
