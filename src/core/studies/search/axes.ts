export const AXIS_IDS = ['doc', 'worstAcai', 'efficiency', 'hoverTime', 'mass', 'size', 'price'] as const;
export type AxisId = (typeof AXIS_IDS)[number];

/** What a search knows of a candidate. Each is a figure of its design's report, or follows from them. */
export interface Scores {
  doc: number;
  /** The least ACAI over the brief's failure cases (single failures by default); 0 unless all leave full control. */
  worstAcai: number;
  /** Over four axes. */
  efficiency: number;
  hoverTimeMin: number;
  massKg: number;
  payloadKg: number;
  diameterM: number;
  thrustToWeight: number;
  /** Null unless the brief has a budget or ranks by price. */
  price: number | null;
}

export interface Axis {
  name: string;
  help: string;
  /** 1 where more is better, -1 where less is. */
  sense: 1 | -1;
  of(scores: Scores): number;
}

export const AXES: Record<AxisId, Axis> = {
  doc: {
    name: 'DOC',
    help: 'Degree of controllability: the smallest upset that it cannot undo within the recovery time. Quick propulsors with throttle to spare score high.',
    sense: 1,
    of: ({ doc }) => doc,
  },
  worstAcai: {
    name: 'Worst-failure ACAI',
    help: 'The control authority left after the worst rotor failure; 0 when that failure costs yaw or more. It grows with size.',
    sense: 1,
    of: ({ worstAcai }) => worstAcai,
  },
  efficiency: {
    name: 'Allocation efficiency',
    help: 'The share of what the rotors can do that a plain mixer delivers. Any quadcopter scores 100 % and is no better for it.',
    sense: 1,
    of: ({ efficiency }) => efficiency,
  },
  hoverTime: {
    name: 'Hover time',
    help: 'With the payload, from a full battery to the reserve.',
    sense: 1,
    of: ({ hoverTimeMin }) => hoverTimeMin,
  },
  mass: {
    name: 'Mass without payload',
    help: 'Frame, propulsors and battery. The mass of the frame is an estimate.',
    sense: -1,
    of: ({ massKg, payloadKg }) => massKg - payloadKg,
  },
  size: { name: 'Size', help: 'Over the propeller tips.', sense: -1, of: ({ diameterM }) => diameterM },
  price: {
    name: 'Price',
    help: 'Of the motors, propellers, ESCs and batteries, at the prices that you entered.',
    sense: -1,
    of: ({ price }) => price ?? 0,
  },
};
