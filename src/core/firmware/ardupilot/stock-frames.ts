import { ring, stacked, type Place, type Spin } from '../layout.ts';
import type { MixerRow } from '../mixer.ts';

export interface StockMotor extends Place {
  /** From 1. */
  testOrder: number;
  /** Null where the frame does not yaw by rotor torque. */
  spin: Spin | null;
  /** Before ArduPilot's normalisation. */
  factors: MixerRow;
}

export interface StockFrame {
  frameClass: number;
  frameType: number;
  name: string;
  /** In motor order. */
  motors: StockMotor[];
}

/** The values of `FRAME_CLASS` that select no stock matrix. */
export const FRAME_CLASS = { tricopter: 7, script: 15, sixAxis: 16, changeableScript: 17 } as const;

export const FRAME_CLASS_NAMES: Record<number, string> = {
  1: 'Quad',
  2: 'Hexa',
  3: 'Octa',
  4: 'OctaQuad',
  5: 'Y6',
  12: 'DodecaHexa',
  14: 'Deca',
};

/** The right side from nose to tail, then its mirror image from tail to nose. */
const mirrored = (...right: [x: number, y: number][]): Place[] =>
  [...right, ...right.map(([x, y]) => [x, 0 - y]).reverse()].map(([x, y]) => ({ x, y, layer: null }));

const QUAD_PLUS = ring(4, 0);
const QUAD_X = ring(4, 45);
const HEXA_X = ring(6, 30);
const OCTA_X = ring(8, 22.5);
const X8 = stacked(QUAD_X);
const Y6 = stacked(ring(3, 60));
const Y4: Place[] = [
  { x: 1, y: 1, layer: null },
  ...stacked([{ x: -1, y: 0, layer: null }]),
  { x: 1, y: -1, layer: null },
];
const TAIL = mirrored([0.5, 0.866025], [-0.939693, 0]);
const HEXA_H = mirrored([1, 1], [0, 1], [-1, 1]);
const OCTA_V = mirrored([1, 1], [0.34, 0.83], [-0.32, 0.67], [-1, 0.5]);
const OCTA_H = mirrored([1, 1], [0.333, 1], [-0.333, 1], [-1, 1]);
const OCTA_I = mirrored([1, 0.333], [1, 1], [-1, 1], [-1, 0.333]);
/** The yaw factor of a V frame's front motors. */
const V_FRONT = 0.7981;

/** Every list is in test order. In `spins`, A is anticlockwise and C is clockwise. */
function frame(
  frameClass: number,
  frameType: number,
  variant: string,
  places: Place[],
  motorNumbers: number[],
  spins: string,
  yawFactors?: number[],
): StockFrame {
  const motors = places.map((_, motor): StockMotor => {
    const turn = motorNumbers.indexOf(motor + 1);
    const spin = spins[turn] === 'A' ? 'ccw' : spins[turn] === 'C' ? 'cw' : null;
    const yaw = yawFactors?.[turn] ?? (spin === 'ccw' ? 1 : spin === 'cw' ? -1 : 0);
    return { ...places[turn], testOrder: turn + 1, spin, factors: [1, 0 - places[turn].y, places[turn].x, yaw] };
  });
  return { frameClass, frameType, name: `${FRAME_CLASS_NAMES[frameClass]} ${variant}`, motors };
}

/** The matrix frames of Copter 4.6.2. Y6 A is what every type but 10 and 11 selects in its class. */
export const ARDUPILOT_FRAMES: readonly StockFrame[] = [
  frame(1, 0, 'plus', QUAD_PLUS, [3, 1, 4, 2], 'CACA'),
  frame(1, 1, 'X', QUAD_X, [1, 4, 2, 3], 'ACAC'),
  frame(1, 2, 'V', QUAD_X, [1, 4, 2, 3], 'ACAC', [V_FRONT, -1, 1, -V_FRONT]),
  frame(1, 3, 'H', QUAD_X, [1, 4, 2, 3], 'CACA'),
  frame(1, 4, 'V-tail', TAIL, [1, 4, 2, 3], '----', [0, 1, -1, 0]),
  frame(1, 5, 'A-tail', TAIL, [1, 4, 2, 3], '----', [0, -1, 1, 0]),
  frame(1, 6, 'plus, reversed', QUAD_PLUS, [3, 1, 4, 2], 'ACAC'),
  frame(1, 12, 'X, Betaflight order', QUAD_X, [2, 1, 3, 4], 'ACAC'),
  frame(1, 13, 'X, DJI order', QUAD_X, [1, 4, 3, 2], 'ACAC'),
  frame(1, 14, 'X, clockwise order', QUAD_X, [1, 2, 3, 4], 'ACAC'),
  frame(1, 16, 'plus, no yaw torque', QUAD_PLUS, [3, 1, 4, 2], '----'),
  frame(1, 17, 'X, no yaw torque', QUAD_X, [1, 4, 2, 3], '----'),
  frame(1, 18, 'X, Betaflight order, reversed', QUAD_X, [2, 1, 3, 4], 'CACA'),
  frame(1, 19, 'Y4', Y4, [1, 2, 3, 4], 'ACAC'),
  frame(2, 0, 'plus', ring(6, 0), [1, 4, 6, 2, 3, 5], 'CACACA'),
  frame(2, 1, 'X', HEXA_X, [5, 1, 4, 6, 2, 3], 'ACACAC'),
  frame(2, 3, 'H', HEXA_H, [5, 1, 4, 6, 2, 3], 'ACACAC'),
  frame(2, 13, 'X, DJI order', HEXA_X, [1, 6, 5, 4, 3, 2], 'ACACAC'),
  frame(2, 14, 'X, clockwise order', HEXA_X, [1, 2, 3, 4, 5, 6], 'ACACAC'),
  frame(3, 0, 'plus', ring(8, 0), [1, 3, 8, 4, 2, 6, 7, 5], 'CACACACA'),
  frame(3, 1, 'X', OCTA_X, [1, 3, 8, 4, 2, 6, 7, 5], 'CACACACA'),
  frame(3, 2, 'V', OCTA_V, [7, 6, 2, 4, 8, 3, 1, 5], 'CACACACA'),
  frame(3, 3, 'H', OCTA_H, [1, 3, 8, 4, 2, 6, 7, 5], 'CACACACA'),
  frame(3, 13, 'X, DJI order', OCTA_X, [1, 8, 7, 6, 5, 4, 3, 2], 'ACACACAC'),
  frame(3, 14, 'X, clockwise order', OCTA_X, [1, 2, 3, 4, 5, 6, 7, 8], 'ACACACAC'),
  frame(3, 15, 'I', OCTA_I, [2, 6, 7, 5, 1, 3, 8, 4], 'CACACACA'),
  frame(4, 0, 'plus', stacked(QUAD_PLUS), [1, 6, 4, 7, 3, 8, 2, 5], 'ACCAACCA'),
  frame(4, 1, 'X', X8, [1, 6, 4, 7, 3, 8, 2, 5], 'ACCAACCA'),
  frame(4, 2, 'V', X8, [1, 6, 4, 7, 3, 8, 2, 5], 'ACCAACCA', [V_FRONT, -V_FRONT, -1, 1, 1, -1, -V_FRONT, V_FRONT]),
  frame(4, 3, 'H', X8, [1, 6, 4, 7, 3, 8, 2, 5], 'CAACCAAC'),
  frame(4, 12, 'X, Betaflight order', X8, [2, 6, 1, 5, 3, 7, 4, 8], 'ACCAACCA'),
  frame(4, 14, 'X, clockwise order', X8, [1, 2, 3, 4, 5, 6, 7, 8], 'ACCAACCA'),
  frame(4, 18, 'X, Betaflight order, reversed', X8, [2, 6, 1, 5, 3, 7, 4, 8], 'CAACCAAC'),
  frame(5, 0, 'A', Y6, [5, 1, 6, 4, 2, 3], 'CAACCA'),
  frame(5, 10, 'B', Y6, [1, 2, 3, 4, 5, 6], 'CACACA'),
  frame(5, 11, 'F', Y6, [2, 5, 1, 4, 3, 6], 'ACACAC'),
  frame(12, 0, 'plus', stacked(ring(6, 0)), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], 'ACCAACCAACCA'),
  frame(12, 1, 'X', stacked(HEXA_X), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], 'ACCAACCAACCA'),
  frame(14, 0, 'plus', ring(10, 0), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 'ACACACACAC'),
  frame(14, 1, 'X', ring(10, 18), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 'ACACACACAC'),
  frame(14, 14, 'X, clockwise order', ring(10, 18), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 'ACACACACAC'),
];

export function findStockFrame(frameClass: number, frameType: number): StockFrame | undefined {
  const type = frameClass === 5 && frameType !== 10 && frameType !== 11 ? 0 : frameType;
  return ARDUPILOT_FRAMES.find((stock) => stock.frameClass === frameClass && stock.frameType === type);
}

/** The layouts whose numbering ArduPilot and PX4 share, and which builders of either expect. */
export const USUAL_LAYOUTS: readonly (readonly Place[])[] = ARDUPILOT_FRAMES.filter(({ frameClass, frameType }) =>
  frameClass === 5 ? frameType === 10 : frameType <= 1,
).map(({ motors }) => motors);
