import { range, sum, type Vec3 } from '../../math/index.ts';
import type { Rotor, Vehicle } from '../../vehicle/index.ts';
import type { Board, BoardMotor } from './board.ts';
import { isCanted, rightInverse, spansAxes, withEvenPairs } from '../computed-mixer.ts';
import { bearingDegOf, placesOfPositions, type Layer, type Place, type Spin } from '../layout.ts';
import { fullThrustColumns, mixerResponse, worstCoupling, type MixerRow } from '../mixer.ts';
import type { WarningOf } from '../../common/index.ts';

/** One line of a propellers-off check. */
export interface SheetMotor {
  /** The firmware's number. */
  motor: number;
  /** The design's number. */
  rotor: number;
  /** Its turn in the ground station's motor test. */
  testOrder: number;
  place: Place;
  layer: Layer;
  /** Clockwise from the nose, about the middle of the frame, from 0 to 359. */
  bearingDeg: number;
  /** From the centre of mass: forward, and to the right. */
  positionM: [number, number];
  spin: Spin;
  onServo: boolean;
  reversible: boolean;
}

export interface CheckSheet {
  motors: SheetMotor[];
  notes: WarningOf<SheetFigures>[];
}

/** What to see besides each motor's place and spin, and what did not come from the exported text. */
export interface SheetFigures {
  'sheet-spin-from-design': { motors: number[] };
  'sheet-yaw-against-spin': { motors: number[] };
  'sheet-canted-spin': Record<string, never>;
  /** Where its top leans for yaw to the right. */
  'sheet-servo-lean': { motor: number; towards: Place };
}

/** A board's positions in metres. A mixer fixes neither length nor width, so those two are taken from `reference`. */
export function positionsToScale(
  { motors, toScale }: Pick<Board, 'motors' | 'toScale'>,
  reference: readonly Vec3[],
): Vec3[] {
  const positions = motors.map(({ position }) => position);
  if (toScale) return positions;
  const span = (points: readonly Vec3[], axis: number): number => {
    const mean = sum(points.map((point) => point[axis])) / points.length;
    return Math.sqrt(sum(points.map((point) => (point[axis] - mean) ** 2)) / points.length);
  };
  const [along, across] = [0, 1].map((axis) => span(reference, axis) / (span(positions, axis) || 1));
  return positions.map(([x, y, z]) => [x * along, y * across, z * across]);
}

type Seen = Pick<BoardMotor, 'position' | 'spin'>;

/**
 * The frame nearest to `rotors` for which `rows` are a right mixer. A mixer fixes only part of its frame, so the rest
 * is the design's. A row with a wrong sign or in a wrong place moves or reverses its motor here.
 */
function frameOfWeights(rotors: readonly Rotor[], rows: readonly MixerRow[]): Seen[] {
  const response = mixerResponse(rotors, rows);
  const inverse = rightInverse(rows, 4);
  const columns = fullThrustColumns(rotors);
  const authority = range(4).map((axis) => Math.hypot(...columns.map((column) => column[axis])));
  // A right mixer gives a response of the same size, all of it on the demand's own axis.
  const wanted = (demand: number): number =>
    authority[demand] * Math.hypot(...authority.map((size, axis) => response[demand][axis] / size));
  const error = (demand: number, axis: number): number =>
    response[demand][axis] - (demand === axis ? wanted(demand) : 0);
  return columns.map((column, motor) => {
    const { position_B, axis_B, spin, maxThrust, torqueRatio } = rotors[motor];
    const [lift, roll, pitch, yaw] = range(4).map(
      (axis) => column[axis] - sum(range(4).map((demand) => error(demand, axis) * inverse[motor][demand])),
    );
    // The thrust, roll and pitch of a rotor that points sideways say nothing of its place.
    if (axis_B[2] > -0.1) return { position: position_B, spin };
    const [forward, left] = [pitch / lift - column[2] / column[0], roll / lift - column[1] / column[0]];
    const reaction = (spin === 'ccw' ? -1 : 1) * torqueRatio * maxThrust * axis_B[2] + yaw - column[3];
    return {
      position: [position_B[0] + forward, position_B[1] - left, position_B[2]],
      spin: torqueRatio === 0 ? null : reaction > 0 ? 'ccw' : 'cw',
    };
  });
}

function frameOfBoard(rotors: readonly Rotor[], board: Board): Seen[] {
  const rows = board.motors.flatMap(({ factors }) => (factors ? [factors] : []));
  if (rows.length === rotors.length && spansAxes(rows, 4)) return frameOfWeights(rotors, rows);
  const reference = rotors.map(({ position_B }) => position_B);
  return positionsToScale(board, reference).map(([x, y, z], motor) => ({
    position: [x, y, board.toScale ? z : reference[motor][2]],
    spin: board.motors[motor].spin,
  }));
}

/** The sheet of `board`, which is an export of `vehicle` read back from its text. */
export function checkSheet(vehicle: Vehicle, motorOrder: readonly number[], board: Board): CheckSheet {
  const rows = board.motors.flatMap(({ factors }) => (factors ? [factors] : []));
  const leak = (motors: Rotor[]): number => (rows.length === motors.length ? worstCoupling(motors, rows).share : 0);
  const [exact, even] = [vehicle.rotors, withEvenPairs(vehicle)].map((all) => motorOrder.map((rotor) => all[rotor]));
  const rotors = leak(even) < leak(exact) ? even : exact;
  const seen = frameOfBoard(rotors, board);
  const positions = seen.map(({ position }) => position);
  const places = placesOfPositions(positions);
  const motors = board.motors.map((motor, index): SheetMotor => ({
    motor: motor.number,
    rotor: motorOrder[index] + 1,
    testOrder: motor.testOrder ?? motor.number,
    place: places[index],
    layer: places[index].layer,
    bearingDeg: bearingDegOf(places[index]),
    positionM: [positions[index][0], positions[index][1]],
    spin: seen[index].spin ?? rotors[index].spin,
    onServo: motor.servo !== undefined,
    reversible: (motor.reverseThrustRatio ?? 0) > 0,
  }));
  return { motors, notes: [...spinNotes(board, seen, rotors), ...servoNotes(motors, rotors)] };
}

/** A yaw weight tells the spin only where the rotor's own torque is what yaws the vehicle. */
function spinNotes({ motors, toScale }: Board, seen: readonly Seen[], rotors: readonly Rotor[]): CheckSheet['notes'] {
  const notes: CheckSheet['notes'] = [];
  const silent = motors.filter((_, index) => seen[index].spin === null).map(({ number }) => number);
  if (silent.length > 0) notes.push({ code: 'sheet-spin-from-design', severity: 'note', figures: { motors: silent } });
  const against = motors
    .filter(({ factors }, index) => (factors?.[3] ?? 0) * (rotors[index].spin === 'ccw' ? 1 : -1) < -1e-6)
    .map(({ number }) => number);
  if (!toScale && against.length > 0)
    notes.push({ code: 'sheet-yaw-against-spin', severity: 'note', figures: { motors: against } });
  if (rotors.some(isCanted)) notes.push({ code: 'sheet-canted-spin', severity: 'note', figures: {} });
  return notes;
}

function servoNotes(motors: readonly SheetMotor[], rotors: readonly Rotor[]): CheckSheet['notes'] {
  return rotors.flatMap(({ position_B: [x, y], servo }, index) => {
    if (!servo) return [];
    const [forward, right] = servo.towards_B;
    const sense = Math.sign(x * right - y * forward);
    if (Math.abs(x * right - y * forward) < 0.01) return [];
    const towards = { x: sense * forward, y: sense * right, layer: null };
    return { code: 'sheet-servo-lean', severity: 'note', figures: { motor: motors[index].motor, towards } };
  });
}
