import { formatNumber } from '../../core/math/index.ts';
import {
  meetsMargins,
  TUNED_AXES,
  type LoopRateCheck,
  type TunedAxis,
  type TuningSummary,
} from '../../core/control/index.ts';

export const AXIS_NAMES: Record<TunedAxis, string> = {
  roll: 'Roll',
  pitch: 'Pitch',
  yaw: 'Yaw',
  vertical: 'Height',
  horizontal: 'Position',
};

/** The axes that were tuned, in the order in which they are shown. */
export const namedAxes = ({ gains }: TuningSummary): TunedAxis[] => TUNED_AXES.filter((axis) => gains[axis]);

const MANNERS = ['Gentle', 'Moderate', 'Balanced', 'Brisk', 'Aggressive'];

export const mannerOf = (aggressiveness: number): string => MANNERS[Math.round(aggressiveness * (MANNERS.length - 1))];

/** The least of each margin over the axes; null unless every axis is tuned and stable. */
export function leastMargins({
  stable,
  margins,
}: TuningSummary): { gainDb: number; phaseDeg: number; met: boolean } | null {
  if (!stable) return null;
  const all = Object.values(margins).filter((axis) => axis !== null);
  return {
    gainDb: Math.min(...all.map(({ gainMarginDb }) => gainMarginDb)),
    phaseDeg: Math.min(...all.map(({ phaseMarginDeg }) => phaseMarginDeg)),
    met: all.every(meetsMargins),
  };
}

export function describeTuning(summary: TuningSummary): string {
  const least = leastMargins(summary);
  if (!least) return namedAxes(summary).length === 0 ? 'Cannot be tuned.' : 'Not stable on every axis.';
  return `Stable on every axis, with at least ${Math.floor(least.gainDb)} dB of gain margin and ${Math.floor(least.phaseDeg)}° of phase margin.`;
}

export function describeLoopRate({ leastStableHz, leastWithMarginsHz }: LoopRateCheck): string {
  if (leastStableHz === null) return 'These gains are unstable at any loop rate.';
  const stable = `are stable down to ${formatNumber(leastStableHz, 2)} Hz`;
  return leastWithMarginsHz === null
    ? `These gains ${stable}, but keep their margins at no rate.`
    : `These gains keep their margins down to ${formatNumber(leastWithMarginsHz, 2)} Hz, and ${stable}.`;
}

export const WHY_NO_RACING_GAINS =
  'There are no starting gains for Betaflight or INAV. Their gains are limited by gyro noise and frame resonance, and change in flight with throttle and stick, none of which this model has. Start from the firmware’s preset for your propeller size.';
