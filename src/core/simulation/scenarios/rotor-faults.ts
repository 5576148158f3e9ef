import {
  choiceOption,
  InputError,
  numberOption,
  resolveOptions,
  wholeNumberOption,
  type OptionSpec,
  type OptionValues,
} from '../../common/index.ts';
import { range } from '../../math/index.ts';
import { MOST_ROTORS } from '../../structure/index.ts';
import type { Health, Vehicle } from '../../vehicle/index.ts';
import { durationOption, eventTime, eventTimeOption } from './common-options.ts';
import type { FlightEvent, FlightPlan, Scenario } from './scenario.ts';

const rotorOption = wholeNumberOption('rotor', 'Rotor', [1, 1, MOST_ROTORS], 'Numbered as in the design.');
const DETECTION_NAMES = { delayed: 'After a delay', never: 'Never' };
const DETECTION_HELP =
  'Whether the fault shows in the ESCs’ telemetry. Of the firmwares only PX4 listens, if it is set to.';
const delayOption: OptionSpec = numberOption(
  'detectionDelay',
  'Detection delay',
  's',
  [0, 0.05, 10],
  'From the fault until it is known. The default is a quick check of each ESC’s reported speed. PX4 takes at least its own time.',
);

/** The index of the rotor that option `key` numbers. */
function rotorIndex({ rotors }: Vehicle, options: OptionValues, key: string): number {
  const number = Number(options[key]);
  if (number <= rotors.length) return number - 1;
  throw new InputError(`option ${key} is ${number}, but this design has ${rotors.length} rotors`);
}

const detectionDelayOf = (options: OptionValues): number | null =>
  options.detection === 'never' ? null : Number(options.detectionDelay);

export const rotorFailure: Scenario = {
  id: 'rotor-failure',
  name: 'Rotor failure',
  summary: 'A rotor stops dead in hover: whether the vehicle holds, spins or falls, and how far it drops.',
  options: [
    rotorOption,
    wholeNumberOption('secondRotor', 'Second rotor', [0, 0, MOST_ROTORS], 'Another that stops with it; 0 for none.'),
    eventTimeOption('Stops at'),
    choiceOption('detection', 'Detected', DETECTION_NAMES, DETECTION_HELP),
    delayOption,
    durationOption(12),
  ],
  plan(vehicle, options) {
    const rotors = [...new Set(['rotor', 'secondRotor'].map((key) => rotorIndex(vehicle, options, key)))].filter(
      (rotor) => rotor >= 0,
    );
    const label =
      rotors.length === 1 ? `Rotor ${rotors[0] + 1} stops` : `Rotors ${rotors[0] + 1} and ${rotors[1] + 1} stop`;
    const [time, detectionDelay] = [eventTime(options), detectionDelayOf(options)];
    return {
      kind: 'flight',
      duration: Number(options.duration),
      events: rotors.map((rotor) => ({ kind: 'health', time, label, rotor, health: 0, detectionDelay })),
    };
  },
};

/** That scenario as it is by default, for any set of rotors (from 1), on a vehicle that may be worn from the start. */
export function usualFailurePlan(vehicle: Vehicle, stopped: readonly number[], wear: Health = []): FlightPlan {
  const usual = resolveOptions(rotorFailure.options, {});
  const [time, detectionDelay] = [eventTime(usual), detectionDelayOf(usual)];
  const events = vehicle.rotors.flatMap((_, rotor): FlightEvent | [] => {
    const event = { kind: 'health', label: '', rotor } as const;
    if (stopped.includes(rotor + 1)) return { ...event, time, health: 0, detectionDelay };
    return (wear[rotor] ?? 1) < 1 ? { ...event, time: 0, health: wear[rotor], detectionDelay: null } : [];
  });
  return { kind: 'flight', duration: Number(usual.duration), events };
}

/** Gradual wear comes in this many equal steps. */
const WEAR_STEPS = 50;

export const rotorWear: Scenario = {
  id: 'rotor-wear',
  name: 'Rotor wear',
  summary: 'A rotor loses part of its thrust, as from a chipped blade or a hot motor: whether the others make it up.',
  options: [
    rotorOption,
    numberOption('lossPercent', 'Thrust lost', '%', [0, 30, 100], 'Its torque falls by the same share.'),
    eventTimeOption('Begins at'),
    numberOption('ramp', 'Takes', 's', [0, 0, 600], 'How long the loss takes to grow; 0 for at once.'),
    choiceOption(
      'detection',
      'Detected',
      { never: DETECTION_NAMES.never, delayed: DETECTION_NAMES.delayed },
      DETECTION_HELP,
    ),
    delayOption,
    durationOption(12),
  ],
  plan(vehicle, options) {
    const rotor = rotorIndex(vehicle, options, 'rotor');
    const [start, ramp, loss] = [eventTime(options), Number(options.ramp), Number(options.lossPercent) / 100];
    const steps = ramp > 0 ? WEAR_STEPS : 1;
    const events = range(steps).map((step): FlightEvent => ({
      kind: 'health',
      time: start + (ramp * step) / Math.max(1, steps - 1),
      label: step === 0 ? `Rotor ${rotor + 1} wears` : '',
      rotor,
      health: 1 - (loss * (step + 1)) / steps,
      // Wear is noticed once it has run its course.
      detectionDelay: step === steps - 1 ? detectionDelayOf(options) : null,
    }));
    return { kind: 'flight', duration: Number(options.duration), events };
  },
};
