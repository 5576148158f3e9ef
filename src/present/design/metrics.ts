import { METRICS, type MetricId } from '../../core/design/index.ts';
import { formatQuantity, NO_VALUE, type UnitSystem } from '../../core/math/index.ts';
import { HELP } from '../failures/labels.ts';
import { oneIn } from '../failures/wording.ts';
import { formatPrice } from '../parts/price.ts';
import { FLIGHT_FIGURES } from '../performance/flight-figures.ts';
import { MISSION_METRIC_WORDING } from '../missions/metrics.ts';
import { TILT_HELP } from '../tilt/wording.ts';
import { formatLimit, formatSpare } from '../limits.ts';

interface MetricWording {
  help: string;
  /** Significant ones; 3 by default. */
  digits?: number;
  /** For a plain number whose unit is no `Quantity`. */
  unit?: string;
  /** It rests on the drag area, or on rotor theory that no measurement here checks. */
  rough?: boolean;
  /** The best value is no merit in itself, so a comparison does not mark it. */
  unmarked?: boolean;
  /** In place of the number and its unit. */
  text?(value: number | null, units: UnitSystem): string;
}

const ACCELERATION = {
  help: 'The greatest from hover, in the weaker sense, while the other axes are held. It compares across sizes.',
};

const WORST = { help: 'The worst over the single failures; blank if one of them loses control.' };
const ROTOR_OUT_SPARE: MetricWording = {
  help: 'The spare payload at which it also keeps control, or stays upright, whichever one rotor stops.',
  text: (massKg, units) => (massKg === null ? 'never' : formatSpare(massKg, units)),
};
const greatest = (help: string): MetricWording => ({
  help,
  text: (massKg, units) => formatLimit('most', massKg, 'mass', units),
});
const CHANCE: MetricWording = {
  help: 'Per flight, from each design’s own failure rate and flight time.',
  text: (chance) => oneIn(chance ?? 0),
};
const BANDWIDTH = {
  help: "The frequency of command at which the response has fallen by 3 dB, at the design's own tuning.",
};

export const METRIC_WORDING: Record<MetricId, MetricWording> = {
  mass: { help: 'Parts, frame, battery and payload, unless the design states its mass.' },
  massWithoutPayload: { help: 'Frame, propulsors, battery and accessories.' },
  size: { help: 'The diameter of the circle that holds the propeller tips.', unmarked: true },
  rotorCount: { help: 'A coaxial pair counts as two.', digits: 1 },

  hoverTime: { help: 'From a full pack down to the reserve, in still air.' },
  hoverPower: { help: 'From a half-full pack, accessories included.' },
  hoverThrottle: {
    help: "The ESC duty cycle of the hardest-worked motor on a half-full pack. It is not the stick's position.",
    digits: 2,
  },
  range: { help: FLIGHT_FIGURES.range.help, digits: 2, rough: true },
  cruiseSpeed: { help: 'The airspeed at which it goes farthest, with the drag assumed.', digits: 2, rough: true },
  thrustToWeight: {
    help: 'Full upward thrust over weight, on a half-full pack that sags under the load. About 2 is usual for a camera ship.',
  },
  lag: { help: 'The time that the slowest rotor takes to make 63 % of a small change of thrust at hover.' },

  survived: { help: 'After how many of the single rotor failures it keeps control, heading included.' },
  doc: {
    help: 'Degree of controllability: the smallest upset that it cannot undo within the recovery time. Quick propulsors with throttle to spare score high; 0 means uncontrollable.',
  },
  acai: {
    help: 'Available control authority index: how much thrust and torque (N and N m together) is to spare at hover in the weakest direction. Above 0 means controllable. It grows with size, so compare like with like.',
  },
  worstAcai: { help: 'The ACAI after the worst rotor failure. Above 0, it keeps control. It grows with size.' },
  climbAcceleration: { help: 'The greatest from hover, while the attitude is held. It compares across sizes.' },
  rollAcceleration: ACCELERATION,
  pitchAcceleration: ACCELERATION,
  yawAcceleration: ACCELERATION,

  efficiency: {
    help: 'The share of all attainable thrusts and torques that a plain mixer delivers unclipped. A quadcopter always scores 100 % and is no better for it.',
    unmarked: true,
  },
  volume: { help: 'The size of the set of all thrusts and torques that the rotors can make.', unit: 'N (N m)³' },
  hoverEfficiency: { help: 'The same share over the three torques, with thrust equal to the weight.', unmarked: true },
  hoverVolume: {
    help: 'The size of the set of torques that the rotors can make while they carry the weight.',
    unit: '(N m)³',
  },

  payload: { help: 'All the payloads that the design lists.' },
  price: { help: 'Of the parts that have one, at the prices that you entered.', text: formatPrice },
  docWithoutLag: { help: 'What DOC would be if thrust followed its command at once.' },

  failureDoc: { help: HELP.doc },
  failureThrottle: WORST,
  failureCurrent: WORST,
  failureHoverTime: WORST,
  payloadInControl: ROTOR_OUT_SPARE,
  payloadUpright: ROTOR_OUT_SPARE,
  survivablePayload: greatest('The most that it may carry in all, and keep control whichever one rotor stops.'),
  lowestCellVoltage: {
    help: 'At rest, to keep control whichever one rotor stops.',
    text: (voltageV, units) => formatLimit('least', voltageV, 'voltage', units),
  },
  centreOfMassMargin: {
    help: 'Before any single failure’s verdict gets worse.',
    text: (offsetM, units) => formatLimit('most', offsetM, 'offset', units),
  },
  chanceOfLosingYaw: CHANCE,
  chanceOfLosingControl: CHANCE,

  mixedTime: { help: FLIGHT_FIGURES.mixedTime.help },
  minimumTime: { help: FLIGHT_FIGURES.minimumTime.help, digits: 2 },
  sparePayload: { help: FLIGHT_FIGURES.sparePayload.help, text: formatSpare },
  greatestPayload: greatest('Its payload and the spare payload together.'),
  greatestMass: greatest('Its all-up mass and the spare payload together.'),
  ceiling: {
    help: FLIGHT_FIGURES.ceiling.help,
    text: (altitudeM, units) => formatQuantity(altitudeM && 100 * Math.floor(altitudeM / 100), 'altitude', units),
    rough: true,
  },
  greatestTilt: { help: FLIGHT_FIGURES.tilt.help, digits: 2 },
  topSpeed: { help: FLIGHT_FIGURES.speed.help, digits: 2, rough: true },
  climbRate: { help: FLIGHT_FIGURES.climb.help, digits: 2, rough: true },
  thrustPerWatt: { help: 'Grams of thrust for each watt that the ESCs take, on a full pack.', unit: 'g/W' },
  greatestCurrent: { help: 'From a full pack at full throttle.' },

  ...MISSION_METRIC_WORDING,

  rollBandwidth: BANDWIDTH,
  pitchBandwidth: BANDWIDTH,
  yawBandwidth: BANDWIDTH,

  sixAxisAcai: { help: TILT_HELP.sixAxisAcai },
  sideAcceleration: {
    help: `${TILT_HELP.sideForce} Here it is divided by the mass.`,
    text: (value, units) => (value ? formatQuantity(value, 'acceleration', units) : 'must lean'),
  },
  hoverLean: { help: TILT_HELP.lean, digits: 2 },
};

/** A metric's value as people read it: "21.4 min", "≈ 12 km". */
export function formatMetric(id: MetricId, value: number | null | undefined, units: UnitSystem): string {
  const { digits, unit, rough, text: words } = METRIC_WORDING[id];
  const text = words?.(value ?? null, units) ?? formatQuantity(value, METRICS[id].quantity, units, digits);
  return text === NO_VALUE ? text : [rough && '≈', text, unit].filter(Boolean).join(' ');
}
