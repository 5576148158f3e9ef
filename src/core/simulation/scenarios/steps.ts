import { radians } from '../../math/index.ts';
import type { Reference } from '../../control/index.ts';
import { choiceOption, numberOption } from '../../common/index.ts';
import { durationOption, LEAD_IN } from './common-options.ts';
import type { FlightPlan, ReferenceStep, Scenario } from './scenario.ts';

export type SteeredChannel = 'roll' | 'pitch' | 'heading' | 'altitude';

export const channelOf = (axis: unknown): SteeredChannel => (axis === 'yaw' ? 'heading' : (axis as SteeredChannel));

/** Commands one channel [rad or m]. A commanded roll or pitch lets the vehicle drift. */
export function setChannel(reference: Reference, channel: SteeredChannel, value: number): void {
  reference.holdsPosition = channel === 'heading' || channel === 'altitude';
  if (channel === 'altitude') reference.position_W[2] = -value;
  else if (channel === 'roll') reference.roll = value;
  else if (channel === 'pitch') reference.pitch = value;
  else reference.heading = value;
}

function stepPlan(channel: SteeredChannel, to: number, duration: number): FlightPlan {
  const step: ReferenceStep = { channel, time: LEAD_IN, until: duration, from: 0, to };
  return {
    kind: 'flight',
    duration,
    steer: (time, reference) => setChannel(reference, channel, time >= LEAD_IN ? to : 0),
    steps: [step],
    events: [{ kind: 'mark', time: LEAD_IN, label: 'Step' }],
  };
}

export const attitudeStep: Scenario = {
  id: 'attitude-step',
  name: 'Attitude step',
  summary: 'A sudden roll, pitch or heading command at constant height: how quickly and cleanly it answers.',
  rankBy: 'settlingTimeS',
  options: [
    choiceOption('axis', 'Axis', { roll: 'Roll', pitch: 'Pitch', yaw: 'Yaw' }, 'The angle that is stepped, after 1 s.'),
    numberOption('angleDeg', 'Angle', '°', [-80, 15, 80], 'The size of the step.'),
    durationOption(6),
  ],
  plan: (_vehicle, { axis, angleDeg, duration }) =>
    stepPlan(channelOf(axis), radians(Number(angleDeg)), Number(duration)),
};

export const altitudeStep: Scenario = {
  id: 'altitude-step',
  name: 'Altitude step',
  summary: 'A sudden command to climb or descend: what the spare thrust is worth, and the current that it takes.',
  rankBy: 'settlingTimeS',
  charts: ['altitude', 'rotorLoad', 'allocationError', 'current'],
  // Ten metres below the reference is lost, so a step stays short of that.
  options: [numberOption('height', 'Height', 'm', [-9, 2, 9], 'The size of the step, after 1 s.'), durationOption(8)],
  plan: (_vehicle, { height, duration }) => stepPlan('altitude', Number(height), Number(duration)),
};

export const rollWithYaw: Scenario = {
  id: 'roll-with-yaw',
  name: 'Saturating roll with yaw',
  summary:
    'Hard rolls from side to side during a fast turn, more than the rotors can give: what each allocator gives up.',
  rankBy: 'attitudeErrorRad',
  options: [
    numberOption('rollDeg', 'Roll', '°', [0, 35, 80], 'To the right, then to the left, then level.'),
    numberOption('yawDeg', 'Turn', '°', [-170, 90, 170], 'Commanded with the first roll, and undone with the second.'),
    numberOption('hold', 'Each lasts', 's', [0.2, 1.5, 10], 'How long each roll is commanded.'),
    durationOption(10),
  ],
  plan(_vehicle, options) {
    const [roll, turn, hold] = [
      radians(Number(options.rollDeg)),
      radians(Number(options.yawDeg)),
      Number(options.hold),
    ];
    const labels = ['Right', 'Left', 'Level'];
    return {
      kind: 'flight',
      duration: Number(options.duration),
      steer(time, reference) {
        const phase = Math.floor((time - LEAD_IN) / hold);
        setChannel(reference, 'roll', phase === 0 ? roll : phase === 1 ? -roll : 0);
        reference.heading = phase === 0 ? turn : 0;
      },
      events: labels.map((label, phase) => ({ kind: 'mark', time: LEAD_IN + phase * hold, label })),
    };
  },
};
