import { radians } from '../math/index.ts';
import {
  choiceOption,
  numberOption,
  resolveOptions,
  wholeNumberOption,
  type OptionSpec,
  type OptionValues,
} from '../common/index.ts';
import { DEFAULT_TIMING, type AxesChoice, type LoopTiming } from '../control/index.ts';
import type { FlightSetup } from './setup.ts';

/** Settings that apply to every scenario. */
export const CONDITION_OPTIONS: readonly OptionSpec[] = [
  choiceOption(
    'tuning',
    'Gains',
    { own: 'Each design’s own', default: 'Default rule' },
    'The gains of each design’s Tuning page, which its export writes, or one rule for all designs.',
  ),
  choiceOption(
    'axes',
    'Control axes',
    { auto: 'Automatic', four: 'Four: lean to move', six: 'Six: stay level' },
    'Automatic flies a vehicle level if it can push sideways with 7 % of its weight.',
  ),
  numberOption('windSpeed', 'Steady wind', 'm/s', [0, 0, 40], 'It rises over the first second.'),
  numberOption(
    'windFromDeg',
    'Wind from',
    '°',
    [0, 0, 360],
    'Clockwise from north, where the vehicle faces at the start.',
  ),
  numberOption(
    'gusts',
    'Gusts',
    'm/s',
    [0, 0, 15],
    'The standard deviation of the wind. Every run meets the same gusts.',
  ),
  numberOption(
    'noise',
    'Sensor noise',
    '×',
    [0, 0, 20],
    'At 1: 0.01 rad/s on rates, 0.1° on attitude, 1 cm and 2 cm/s.',
  ),
  wholeNumberOption('seed', 'Seed', [0, 1, 1e9], 'Picks the gusts, the noise and the part tolerances.'),
  numberOption(
    'loopRateHz',
    'Loop rate',
    'Hz',
    [20, DEFAULT_TIMING.rateHz, 8000],
    'Of the controller. Any other value is flown on the default rule’s gains.',
  ),
  numberOption(
    'delayMs',
    'Loop delay',
    'ms',
    [0, 1000 * DEFAULT_TIMING.delay, 200],
    'From sensor to ESC. Any other value is flown on the default rule’s gains.',
  ),
  numberOption(
    'chargePercent',
    'Battery at start',
    '%',
    [0, 0, 100],
    '0 leaves it to the scenario: half, as in the scores, or full for a mission.',
  ),
];

export interface Conditions extends FlightSetup {
  isOwnTuning: boolean;
  timing: LoopTiming;
  seed: number;
}

export function resolveConditions(given?: OptionValues): Conditions {
  const values = resolveOptions(CONDITION_OPTIONS, given);
  const number = (key: string): number => Number(values[key]);
  const weather = { speed: number('windSpeed'), from: radians(number('windFromDeg')), gusts: number('gusts') };
  const timing = { ...DEFAULT_TIMING, rateHz: number('loopRateHz'), delay: number('delayMs') / 1000 };
  const isUsualTiming = timing.rateHz === DEFAULT_TIMING.rateHz && timing.delay === DEFAULT_TIMING.delay;
  return {
    isOwnTuning: values.tuning === 'own' && isUsualTiming,
    axes: values.axes as AxesChoice,
    weather: weather.speed > 0 || weather.gusts > 0 ? weather : undefined,
    noise: number('noise'),
    seed: number('seed'),
    timing,
    charge: number('chargePercent') / 100 || undefined,
  };
}
