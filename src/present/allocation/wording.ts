import { degrees, formatNumber, NO_VALUE } from '../../core/math/index.ts';
import { WRENCH_AXES } from '../../core/vehicle/index.ts';
import { listOf } from '../../core/common/index.ts';
import type {
  AllocatorDefinition,
  AllocatorRow,
  AllocatorTable,
  DemandTrial,
  FailureFidelity,
  Fidelity,
  LeastPowerTrim,
  Share,
} from '../../core/allocation/index.ts';
import { warningMessage } from '../warnings.ts';

/** One figure, worded once for the screen and the terminal. */
export interface Column<Row> {
  label: string;
  help: string;
  text(row: Row): string;
}

type AllocatorFigures = Omit<AllocatorRow, 'whyNot'>;
export type WordedRow = AllocatorFigures & { whyNot: string | null };
export type WordedTable = Omit<AllocatorTable, 'reason' | 'allocators'> & {
  reason: string | null;
  allocators: WordedRow[];
};

export const wordedRow = (row: AllocatorRow): WordedRow => ({
  ...row,
  whyNot: row.whyNot && warningMessage(row.whyNot),
});

export const wordedTable = (table: AllocatorTable): WordedTable => ({
  ...table,
  reason: table.reason && warningMessage(table.reason),
  allocators: table.allocators.map(wordedRow),
});

export const FAMILY_NAMES: Record<AllocatorDefinition['family'], string> = {
  autopilot: 'Autopilots',
  standard: 'Standard',
  mixer: 'Better constant mixers',
  research: 'Research',
  vectored: 'Thrust vectoring',
};

const percent = (share: number, decimals = 1): string => (100 * share).toFixed(decimals);

/** A sampled share carries the larger side of its interval, or the one side that it has. */
export function shareText(share: Share | null): string {
  if (!share) return NO_VALUE;
  if (!share.interval) return `${percent(share.value)} %`;
  if (share.value === 1) return `≥ ${percent(share.interval[0])} %`;
  if (share.value === 0) return `≤ ${percent(share.interval[1])} %`;
  const spread = Math.max(...share.interval.map((bound) => Math.abs(bound - share.value)));
  // Close to either end, ± would reach past 0 or 100 %.
  if (spread > Math.min(share.value, 1 - share.value))
    return `${percent(share.interval[0])}–${percent(share.interval[1])} %`;
  return `${percent(share.value)} ± ${percent(spread)} %`;
}

export const TIME_PER_CALL: Column<AllocatorFigures> = {
  label: 'Time per call',
  help: 'Measured just now on this computer, along a flight that saturates the rotors. Compare the rows; a flight controller is far slower.',
  text: ({ timePerCallS }) => (timePerCallS === null ? NO_VALUE : `${formatNumber(1e6 * timePerCallS, 2)} µs`),
};

export const ALLOCATOR_COLUMNS: readonly Column<AllocatorFigures>[] = [
  {
    label: 'Efficiency',
    help: 'The share of all attainable thrusts and torques that it delivers as asked. Exact for a constant mixer; otherwise sampled, with its 95 % interval, and ≥ means that every sample was met.',
    text: ({ efficiency }) => shareText(efficiency.whole),
  },
  {
    label: 'At hover',
    help: 'The same share over the three torques, with thrust equal to the weight.',
    text: ({ efficiency }) => shareText(efficiency.atHover),
  },
  {
    label: 'Direction error',
    help: 'Asked at hover for half as much torque again as the rotors can make: the mean angle between what is asked and what is made. Giving up yaw to keep the vehicle upright counts as error too.',
    text: ({ directionErrorRad }) =>
      directionErrorRad === null ? NO_VALUE : `${degrees(directionErrorRad).toFixed(1)}°`,
  },
  {
    label: 'Extra power',
    help: 'In gentle manoeuvres about hover: the power beyond the least that would make the same thrust and torques.',
    text: ({ extraPower }) => (extraPower === null ? NO_VALUE : `${percent(extraPower, 2)} %`),
  },
  TIME_PER_CALL,
];

/** What the chosen allocator makes of the airframe, in a sentence. */
export function tableVerdict({ allocators, reason }: WordedTable): string {
  const { name, whyNot, efficiency } = allocators.find((row) => row.chosen) ?? allocators[0];
  if (whyNot) return `${name} does not apply. ${whyNot}`;
  if (!efficiency.whole || !efficiency.atHover)
    return reason ?? 'There is too little torque to spare at hover to measure.';
  if (Math.min(efficiency.whole.value, efficiency.atHover.value) > 0.9995)
    return `${name} delivers all that the rotors can make.`;
  return `${name} delivers ${percent(efficiency.atHover.value, 0)} % of the torques that the rotors can make at hover, and ${percent(efficiency.whole.value, 0)} % over all thrusts.`;
}

/** Whether a demand is met, and if not, whether the allocator or the airframe is to blame. */
export function demandVerdict({ missed, attainable }: DemandTrial): string {
  if (missed.length === 0) return 'Delivered as asked.';
  const axes = listOf(missed.map((axis) => `${WRENCH_AXES[axis]}${axis > 3 ? ' force' : ''}`));
  return attainable
    ? `The rotors could make this, but the allocator misses in ${axes}.`
    : `This is beyond the rotors. The allocator gives way in ${axes}.`;
}

/** Never "-0.00", and the same for 0.125 whichever way its last bit fell. */
export const gainText = (gain: number): string => (Number((gain * (1 + 1e-6)).toFixed(2)) + 0).toFixed(2);

export function fidelityCases(
  { unknown, known }: FailureFidelity,
  hasFailure: boolean,
): { label: string; fidelity: Fidelity | null }[] {
  if (!hasFailure) return [{ label: 'Every rotor working', fidelity: known }];
  return [
    { label: 'Failure unknown', fidelity: unknown },
    { label: 'Failure known', fidelity: known },
  ];
}

export const FIDELITY_COLUMNS: readonly Column<Fidelity>[] = [
  {
    label: 'Least gain',
    help: 'Of the weakest axis: what is made over what is asked. Ideally 1; at 0 or below the axis is dead or reversed.',
    text: ({ leastGain }) => gainText(leastGain),
  },
  {
    label: 'Greatest gain',
    help: 'Of the strongest axis. Ideally 1.',
    text: ({ greatestGain }) => gainText(greatestGain),
  },
  {
    label: 'Coupling',
    help: 'The size of all that leaks from one axis into the others. Ideally 0.',
    text: ({ coupling }) => gainText(coupling),
  },
  {
    label: 'Condition',
    help: 'The response in the strongest direction over that in the weakest. Ideally 1.',
    text: ({ condition }) => (condition === null ? 'singular' : formatNumber(condition)),
  },
  {
    label: 'Distance from ideal',
    help: 'Lost gain and coupling together. Ideally 0.',
    text: ({ distance }) => gainText(distance),
  },
];

/** A smaller share of the power is lost in the model's own error. */
export const LEAST_SAVING = 0.001;

export function trimVerdict({ saving, minutesGained }: LeastPowerTrim): string {
  if (saving < LEAST_SAVING) return 'The standard hover trim is already within 0.1 % of the least power.';
  const gained = minutesGained === null ? '' : ` and adds ${formatNumber(minutesGained, 2)} min of hover`;
  return `Sharing the weight by efficiency saves ${percent(saving)} % of the rotors' power${gained}.`;
}
