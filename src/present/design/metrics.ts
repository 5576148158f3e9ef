import { METRICS, type MetricId } from '../../core/design/metrics/registry.ts';
import { formatQuantity, NO_VALUE, type UnitSystem } from '../../core/math/units.ts';

interface MetricWording {
  help: string;
  /** Significant ones; 3 by default. */
  digits?: number;
  /** For a plain number whose unit is no `Quantity`. */
  unit?: string;
  /** It rests on the drag area, or on rotor theory that no measurement here checks. */
  rough?: boolean;
}

const ACCELERATION = {
  help: 'The greatest from hover, in the weaker sense, while the other axes are held. It compares across sizes.',
};

export const METRIC_WORDING: Record<MetricId, MetricWording> = {
  mass: { help: 'Parts, frame, battery and payload, unless the design states its mass.' },
  massWithoutPayload: { help: 'Frame, propulsors, battery and accessories.' },
  size: { help: 'The diameter of the circle that holds the propeller tips.' },
  rotorCount: { help: 'A coaxial pair counts as two.', digits: 1 },

  hoverTime: { help: 'From a full pack down to the reserve, in still air.' },
  hoverPower: { help: 'From a half-full pack, accessories included.' },
  hoverThrottle: {
    help: "The ESC duty cycle of the hardest-worked motor on a half-full pack. It is not the stick's position.",
    digits: 2,
  },
  range: {
    help: 'One way in still air, at the best speed, down to the reserve, with the drag assumed.',
    digits: 2,
    rough: true,
  },
  cruiseSpeed: { help: 'The airspeed at which it goes farthest, with the drag assumed.', digits: 2, rough: true },
  thrustToWeight: {
    help: 'Full upward thrust over weight, on a half-full pack that sags under the load. About 2 is usual for a camera ship.',
  },
  lag: { help: 'The time that the slowest rotor takes to make 63 % of a small change of thrust at hover.' },

  survived: { help: 'How many of the single rotor failures leave it in full control, heading included.' },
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
  },
  volume: { help: 'The size of the set of all thrusts and torques that the rotors can make.', unit: 'N (N m)³' },
  hoverEfficiency: { help: 'The same share over the three torques, with thrust equal to the weight.' },
  hoverVolume: {
    help: 'The size of the set of torques that the rotors can make while they carry the weight.',
    unit: '(N m)³',
  },
};

/** A metric's value as people read it: "21.4 min", "≈ 12 km". */
export function formatMetric(id: MetricId, value: number | null | undefined, units: UnitSystem): string {
  const { digits, unit, rough } = METRIC_WORDING[id];
  const text = formatQuantity(value, METRICS[id].quantity, units, digits);
  return text === NO_VALUE ? text : [rough && '≈', text, unit].filter(Boolean).join(' ');
}
