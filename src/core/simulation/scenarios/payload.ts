import { choiceOption, InputError, numberOption, type OptionSpec, type OptionValues } from '../../common/index.ts';
import { add, radians, subtract, type Vec3 } from '../../math/index.ts';
import { withLoads, type CarriedMass, type Vehicle } from '../../vehicle/index.ts';
import { durationOption, eventTime, eventTimeOption } from './common-options.ts';
import type { FlightPlan, Scenario } from './scenario.ts';

/** The longest arm, seen from above [m]. */
export const longestArm = ({ rotors }: Vehicle): number =>
  Math.max(...rotors.map(({ position_B: [x, y] }) => Math.hypot(x, y)));

const payloadOptions: OptionSpec[] = [
  choiceOption(
    'payload',
    'Payload',
    { share: 'A share of the mass', own: 'The design’s own' },
    'A share sits at the centre of mass, and treats every design alike.',
  ),
  numberOption(
    'massPercent',
    'Share',
    '%',
    [0, 20, 80],
    'Of the all-up mass, unless the design’s own payload is used.',
  ),
];

function payloadOf(vehicle: Vehicle, options: OptionValues): CarriedMass[] {
  if (options.payload === 'share')
    return [{ mass: (vehicle.mass * Number(options.massPercent)) / 100, position_B: [0, 0, 0] }];
  const items = vehicle.massItems.filter(({ group }) => group === 'payload');
  if (items.length === 0) throw new InputError('this design lists no payload; add one, or use a share of the mass');
  return items.map(({ mass, position }) => ({ mass, position_B: subtract(position, vehicle.centreOfMass) }));
}

const removed = (load: CarriedMass): CarriedMass => ({ ...load, mass: -load.mass });

function changePlan(vehicle: Vehicle, options: OptionValues, label: string, loads: CarriedMass[]): FlightPlan {
  return {
    kind: 'flight',
    duration: Number(options.duration),
    events: [{ kind: 'mass', time: eventTime(options), label, vehicle: withLoads(vehicle, loads) }],
  };
}

export const payloadDrop: Scenario = {
  id: 'payload-drop',
  name: 'Payload drop',
  summary: 'The payload falls away in hover, and the controller is not told: how far the vehicle jumps.',
  options: [...payloadOptions, eventTimeOption('Drops at'), durationOption(8)],
  plan: (vehicle, options) => changePlan(vehicle, options, 'Payload drops', payloadOf(vehicle, options).map(removed)),
};

export const payloadShift: Scenario = {
  id: 'payload-shift',
  name: 'Payload shift',
  summary: 'The payload slides off centre in hover, and the controller is not told: whether the rotors can carry it.',
  options: [
    ...payloadOptions,
    numberOption('distancePercent', 'Slides by', '%', [0, 40, 200], 'Of the longest arm.'),
    numberOption('directionDeg', 'Towards', '°', [0, 45, 360], 'Clockwise from the nose.'),
    eventTimeOption('Slides at'),
    durationOption(10),
  ],
  plan(vehicle, options) {
    const direction = radians(Number(options.directionDeg));
    const distance = (longestArm(vehicle) * Number(options.distancePercent)) / 100;
    const slide_B: Vec3 = [distance * Math.cos(direction), distance * Math.sin(direction), 0];
    const loads = payloadOf(vehicle, options).flatMap((load) => [
      removed(load),
      { ...load, position_B: add(load.position_B, slide_B) },
    ]);
    return changePlan(vehicle, options, 'Payload slides', loads);
  },
};
