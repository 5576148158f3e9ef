import { formatQuantity, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import type { Run, RunMetric } from '../../core/simulation/index.ts';

interface MetricWords {
  label: string;
  quantity: Quantity;
  help: string;
  /** Less is better, unless this says otherwise. */
  isMoreBetter?: true;
}

/** In the order in which they are shown. Values are SI; those of quantity `percent` are fractions. */
export const RUN_METRICS: Record<RunMetric, MetricWords> = {
  steadyPowerW: { label: 'Steady power', quantity: 'power', help: 'From the battery, while the speed is held.' },
  steadyTiltRad: { label: 'Steady lean', quantity: 'angle', help: 'From the vertical, while the speed is held.' },
  positionErrorM: {
    label: 'Position error',
    quantity: 'length',
    help: 'Tracking error: the RMS distance from the reference. Only height counts while an attitude is commanded.',
  },
  altitudeErrorM: { label: 'Altitude error', quantity: 'length', help: 'Tracking error: the RMS error in height.' },
  attitudeErrorRad: {
    label: 'Attitude error',
    quantity: 'angle',
    help: 'Tracking error: the RMS angle between the commanded tilt and the actual one.',
  },
  headingErrorRad: { label: 'Heading error', quantity: 'angle', help: 'Tracking error: the RMS error in heading.' },
  wrenchError: {
    label: 'Wrench error',
    quantity: 'percent',
    help: 'The RMS gap between the demand and what the moving rotors and servos deliver, as a share of authority.',
  },
  allocationError: {
    label: 'Allocation error',
    quantity: 'percent',
    help: 'The RMS gap between the demand and what the commanded thrusts would make, as a share of authority.',
  },
  settlingTimeS: {
    label: 'Settling time',
    quantity: 'time',
    help: 'Until it stays within 5 % of a step, for the slowest step; after an upset, within 0.1 m of its place.',
  },
  overshoot: { label: 'Overshoot', quantity: 'percent', help: 'The furthest past a step, as a share of that step.' },
  altitudeLostM: {
    label: 'Altitude lost',
    quantity: 'length',
    help: 'The greatest unwanted drop from a height that it had reached.',
  },
  peakTiltRad: { label: 'Peak tilt', quantity: 'angle', help: 'The greatest lean from level.' },
  timeSaturatedS: { label: 'Time saturated', quantity: 'time', help: 'How long any working rotor was at a limit.' },
  peakServoRateRadS: {
    label: 'Peak servo rate',
    quantity: 'angularRate',
    help: 'The fastest that any servo moved. It cannot pass the servo’s rated speed.',
  },
  peakServoDemandRadS: {
    label: 'Servo rate asked',
    quantity: 'angularRate',
    help: 'The fastest that the allocator asked any servo to move, from one sample to the next.',
  },
  extraPower: {
    label: 'Extra power',
    quantity: 'percent',
    help: 'Ideal rotor power over that of the unclipped pseudo-inverse for the same demands. Negative if it fell short.',
  },
  peakCurrentA: {
    label: 'Peak current',
    quantity: 'current',
    help: 'From the battery, with the surge that speeds the rotors up. An ESC’s own current limit is not modelled.',
  },
  meanPowerW: { label: 'Mean power', quantity: 'power', help: 'At the battery’s terminals, accessories included.' },
  energyJ: { label: 'Energy', quantity: 'energy', help: 'Taken from the battery up to the end of the run.' },
  endCharge: {
    label: 'Battery left',
    quantity: 'percent',
    help: 'The state of charge at the end of the run.',
    isMoreBetter: true,
  },
};

export const RUN_METRIC_KEYS = Object.keys(RUN_METRICS) as RunMetric[];

/** Those that any of the runs has a figure for. */
export const measuredIn = (runs: readonly Pick<Run, 'metrics'>[]): RunMetric[] =>
  RUN_METRIC_KEYS.filter((key) => runs.some(({ metrics }) => metrics[key] != null));

/** Below this in SI a metric is rounding, or a transient that has all but died away. */
const NEGLIGIBLE = 5e-5;

export function formatRunMetric(key: RunMetric, value: number | null | undefined, system?: UnitSystem): string {
  return formatQuantity(value != null && Math.abs(value) < NEGLIGIBLE ? 0 : value, RUN_METRICS[key].quantity, system);
}
