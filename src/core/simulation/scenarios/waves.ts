import { choiceOption, InputError, numberOption, type OptionSpec, type OptionValues } from '../../common/index.ts';
import { radians, range } from '../../math/index.ts';
import { durationOption, LEAD_IN } from './common-options.ts';
import type { FlightPlan, Scenario } from './scenario.ts';
import { channelOf, setChannel, type SteeredChannel } from './steps.ts';

// After the rig comparison of Kirchengast, "Control Allocation Techniques for Redundantly Actuated Systems" (2018),
// where the allocator with the least allocation error was not the one that tracked best.

/** The wave stops at least this long before the end, so that the outcome is judged at rest [s]. */
const RUN_OUT = 3;

const waveOptions = (amplitudeDeg: number, frequencyHz: number): OptionSpec[] => [
  choiceOption(
    'axis',
    'Axis',
    { all: 'Roll, pitch and yaw', roll: 'Roll', pitch: 'Pitch', yaw: 'Yaw' },
    'All three at once make the axes compete for the rotors.',
  ),
  numberOption('amplitudeDeg', 'Amplitude', '°', [0, amplitudeDeg, 50], 'To either side.'),
  numberOption('frequencyHz', 'Frequency', 'Hz', [0.02, frequencyHz, 10], 'Whole cycles are flown, then a hover.'),
  durationOption(12),
];

interface Wave {
  channels: SteeredChannel[];
  amplitude: number;
  frequency: number;
  cycles: number;
  duration: number;
}

function waveOf(options: OptionValues): Wave {
  const [frequency, duration] = [Number(options.frequencyHz), Number(options.duration)];
  const cycles = Math.floor((duration - LEAD_IN - RUN_OUT) * frequency + 1e-9);
  if (cycles < 1) {
    const needed = Math.ceil(LEAD_IN + RUN_OUT + 1 / frequency);
    throw new InputError(`option duration must be at least ${needed} s, to hold one cycle at ${frequency} Hz`);
  }
  const channels = (options.axis === 'all' ? ['yaw', 'roll', 'pitch'] : [options.axis]).map(channelOf);
  return { channels, amplitude: radians(Number(options.amplitudeDeg)), frequency, cycles, duration };
}

/** `shape` takes the phase in cycles, and gives -1 to 1. */
function wavePlan(
  { channels, amplitude, frequency, cycles, duration }: Wave,
  shape: (phase: number) => number,
): FlightPlan {
  return {
    kind: 'flight',
    duration,
    steer(time, reference) {
      const phase = (time - LEAD_IN) * frequency;
      const value = phase >= 0 && phase < cycles ? amplitude * shape(phase) : 0;
      for (let index = 0; index < channels.length; index++) setChannel(reference, channels[index], value);
    },
  };
}

export const sineWave: Scenario = {
  id: 'sine-wave',
  name: 'Sine wave',
  summary: 'Follows a smooth, swinging attitude. Tracking error and allocation error need not rank the same.',
  rankBy: 'attitudeErrorRad',
  options: waveOptions(20, 0.75),
  plan: (_vehicle, options) => wavePlan(waveOf(options), (phase) => Math.sin(2 * Math.PI * phase)),
};

export const squareWave: Scenario = {
  id: 'square-wave',
  name: 'Square wave',
  summary: 'Jumps between two attitudes, which saturates the rotors at every edge.',
  rankBy: 'attitudeErrorRad',
  options: waveOptions(15, 0.25),
  plan(_vehicle, options) {
    const wave = waveOf(options);
    const { channels, amplitude, frequency, cycles } = wave;
    const levelAt = (edge: number): number => (edge < 0 ? 0 : edge % 2 === 0 ? amplitude : -amplitude);
    const timeOf = (edge: number): number => LEAD_IN + edge / (2 * frequency);
    const channel = channels.includes('roll') ? 'roll' : channels[0];
    return {
      ...wavePlan(wave, (phase) => (phase % 1 < 0.5 ? 1 : -1)),
      steps: range(2 * cycles).map((edge) => ({
        channel,
        time: timeOf(edge),
        until: timeOf(edge + 1),
        from: levelAt(edge - 1),
        to: levelAt(edge),
      })),
    };
  },
};
