import { groupBy, listOf, type Warning } from '../../core/common/index.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import {
  GREATEST_DROP,
  YAW_RATE_TOLERANCE,
  type BoardName,
  type Outcome,
  type Robustness,
  type Run,
  type SimulationResult,
} from '../../core/simulation/index.ts';
import type { Tone } from '../columns.ts';
import { showIn, type Show } from '../wording.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { warningMessage, type WordedWarning } from '../warnings.ts';

export const OUTCOME_LABELS: Record<Outcome, string> = { held: 'Held', spinning: 'Spinning', lost: 'Lost' };
export const OUTCOME_TONES: Record<Outcome, Tone> = { held: 'good', spinning: 'warn', lost: 'bad' };

export const boardInWords = ({ firmware, version, isReal }: BoardName): string =>
  `${isReal ? 'Real ' : ''}${FIRMWARE_NAMES[firmware]} ${version}`.trim();

/** The allocator's id, unless a real firmware flew. */
export const flownBy = ({ board, allocator }: Pick<SimulationResult, 'board' | 'allocator'>): string =>
  board?.isReal ? boardInWords(board) : allocator;

type EndedRun = Pick<Run, 'outcome' | 'ending' | 'durationS' | 'metrics' | 'warnings'>;

/** An RMS allocation error below this is rounding. */
const EXACT = 1e-4;

function describeEnding({ outcome, ending, durationS, metrics }: EndedRun, show: Show): string {
  if (!ending) {
    return (metrics.allocationError ?? 0) < EXACT
      ? 'On the bench, the allocator met every demand.'
      : `On the bench, the allocator fell short by ${show(metrics.allocationError, 'percent', 2)} of authority (RMS).`;
  }
  const when = `at ${durationS.toFixed(2)} s`;
  const losses = {
    overturned: `it tipped past 90° ${when}`,
    dropped: `it had fallen ${show(GREATEST_DROP, 'altitude', 2)} ${when}`,
    falling: `it is still falling at the end, at ${show(ending.sinkRateMS, 'speed', 2)}`,
    diverged: `the motion grew without bound ${when}`,
  };
  if (ending.loss) return `Lost: ${losses[ending.loss]}.`;
  if (outcome === 'held') return 'Held: it ends upright, in the air and on its heading.';
  return ending.yawRateRadS > YAW_RATE_TOLERANCE
    ? `Stays upright, but turns at up to ${show(ending.yawRateRadS, 'angularRate', 2)}.`
    : `Stays upright, but ends ${show(ending.headingErrorRad, 'angle', 2)} off its heading.`;
}

const isCause = ({ code }: Warning): boolean =>
  ['uncontrollable', 'no-yaw', 'yaw-one-way', 'lost-in-recovery', 'heading-not-held'].includes(code);

/** The outcome and its cause, in sentences. */
export function describeRun(run: EndedRun, units: UnitSystem = 'metric'): string {
  const causes = run.warnings.filter(isCause).map((cause) => warningMessage(cause, units));
  return [describeEnding(run, showIn(units)), ...causes].join(' ');
}

/** With the `summary` that JSON promises. */
export const withRunSummary = <T extends EndedRun>(run: T): T & { summary: string } => ({
  ...run,
  summary: describeRun(run),
});

/** The warnings worth showing beside `describeRun` and a table that leaves out what has no figure. */
export const remarksOn = ({ warnings }: EndedRun): Warning[] =>
  warnings.filter((warning) => !isCause(warning) && warning.code !== 'no-step');

/** Each remark once. One that does not concern every run names those that it does. */
export function groupedRemarks(runs: readonly (EndedRun & { label: string })[], units: UnitSystem): WordedWarning[] {
  const all = runs.flatMap((run) => remarksOn(run).map((warning) => ({ warning, label: run.label })));
  return [...groupBy(all, ({ warning }) => warningMessage(warning, units))].map(([message, group]) => {
    const { code, severity } = group[0].warning;
    const concerned = group.length === runs.length ? '' : `${listOf(group.map(({ label }) => label))}: `;
    return { code, severity, message: concerned + message };
  });
}

/** "47 of 50 held (84 to 98 % at 95 % confidence), 3 lost". */
export function describeShare({ trials, outcomes, interval: [least, most] }: Robustness): string {
  const others = (['spinning', 'lost'] as const).filter((outcome) => outcomes[outcome] > 0);
  return [
    `${outcomes.held} of ${trials} held (${Math.floor(100 * least)} to ${Math.ceil(100 * most)} % at 95 % confidence)`,
    ...others.map((outcome) => `${outcomes[outcome]} ${outcome}`),
  ].join(', ');
}
