import { InputError } from '../../core/common/index.ts';
import { SPIN_NAMES } from '../../present/firmware/motors.ts';
import {
  NEGLIGIBLE_COUPLING,
  positionsToScale,
  roundTo,
  worstCoupling,
  type Board,
  type BoardMotor,
  type MixerRow,
} from '../../core/firmware/index.ts';
import { frameOfMixer } from './frame-of-mixer.ts';
import type { Rotor } from '../../core/vehicle/index.ts';
import { plainNumber } from './parameter-text.ts';
import { decimal, linesOf } from './text-file.ts';

// Some mixers do not tell the frame that they were made for: one for canted rotors, or any but the pseudo-inverse.
// Our exports then describe each rotor in a comment, which an import believes only where the weights bear it out.

/** `rotors` are in motor order. */
export function rotorComments(rotors: readonly Rotor[]): string[] {
  const list = (...values: number[]): string => values.map((value) => plainNumber(roundTo(value, 6))).join(' ');
  return rotors.map(
    (rotor, motor) =>
      `Motor ${motor + 1}: at ${list(...rotor.position_B)} m, along ${list(...rotor.axis_B)}, ${rotor.spin}, ` +
      `${list(rotor.minThrust)} to ${list(rotor.maxThrust)} N, torque ratio ${list(rotor.torqueRatio)} m`,
  );
}

/** None where the weights alone give back every spin, and every place within 3 % of an arm. Both are in motor order. */
export function rotorCommentsIfNeeded(rotors: readonly Rotor[], rows: readonly MixerRow[]): string[] {
  const shape = frameOfMixer(rows.map((factors, motor) => ({ number: motor + 1, factors })));
  const truth = rotors.map(({ position_B }) => position_B);
  const reach = 0.03 * Math.max(...truth.map(([x, y]) => Math.hypot(x, y)));
  const told = positionsToScale({ motors: shape.motors, toScale: false }, truth).every(
    ([x, y], motor) =>
      Math.hypot(x - truth[motor][0], y - truth[motor][1]) < reach && shape.motors[motor].spin === rotors[motor].spin,
  );
  return told ? [] : rotorComments(rotors);
}

const ROTOR_COMMENT =
  /^(?:--|#) Motor (\d+): at (\S+) (\S+) (\S+) m, along (\S+) (\S+) (\S+), (c?cw), (\S+) to (\S+) N, torque ratio (\S+) m$/;

function readRotorComment(line: string): [motor: number, rotor: Rotor][] {
  const fields = ROTOR_COMMENT.exec(line)?.slice(1);
  const numbers = fields?.toSpliced(7, 1).map(decimal);
  if (!fields || !numbers?.every((value) => value !== null)) return [];
  const [motor, x, y, z, axisX, axisY, axisZ, minThrust, maxThrust, torqueRatio] = numbers;
  if (!(maxThrust > 0) || Math.hypot(axisX, axisY, axisZ) < 0.5) return [];
  const rotor: Rotor = {
    position_B: [x, y, z],
    axis_B: [axisX, axisY, axisZ],
    spin: fields[7] === 'cw' ? 'cw' : 'ccw',
    minThrust,
    maxThrust,
    torqueRatio,
    coaxialWith: null,
    servo: null,
  };
  return [[motor, rotor]];
}

type Weighted = Pick<BoardMotor, 'number' | 'factors' | 'testOrder' | 'output'>;

/** The motors as the comments describe them; null without such comments. Throws where the weights do not fit them. */
export function describedMotors(text: string, motors: readonly Weighted[]): BoardMotor[] | null {
  const comments = new Map(linesOf(text).flatMap((line) => readRotorComment(line.text)));
  const rotors = motors.map(({ number }) => comments.get(number));
  const rows = motors.map(({ factors }) => factors);
  if (motors.length === 0 || !rotors.every((rotor) => rotor !== undefined) || !rows.every((row) => row !== undefined))
    return null;
  const coupling = worstCoupling(rotors, rows);
  if (!coupling.signsHold || coupling.share > NEGLIGIBLE_COUPLING) {
    throw new InputError(
      'the weights do not fit the rotors that the comments describe, so one of the two has been edited; remove the comments to go by the weights',
    );
  }
  return rotors.map(({ position_B, axis_B, spin, minThrust, maxThrust, torqueRatio }, index) => ({
    ...motors[index],
    position: position_B,
    axis: axis_B,
    spin,
    maxThrust,
    torqueRatio,
    reverseThrustRatio: roundTo(-minThrust / maxThrust, 4),
  }));
}

/** The board with what our own comments in `text` add to its values. */
export function withComments(board: Board, text: string): Board {
  const described = board.toScale ? null : describedMotors(text, board.motors);
  if (described) {
    const assumptions = ['The rotors are as the comments in the file describe them. Its weights bear that out.'];
    // What looked wrong in the weights alone, such as their balance, is explained by the frame.
    const weighted = board.motors.flatMap(({ number, factors }) => (factors ? { number, factors } : []));
    const explained = frameOfMixer(weighted).problems;
    const problems = board.problems.filter(
      (problem) => !explained.some((other) => other.split(':')[0] === problem.split(':')[0]),
    );
    return { ...board, motors: described, toScale: true, assumptions, problems };
  }
  const stated = (number: number): BoardMotor['spin'] => {
    const name = new RegExp(`^(?:#|--) +motor ${number} is [a-z\\d, ]{1,40}, (\\w+)\\s*$`, 'm').exec(text)?.[1];
    return name === SPIN_NAMES.cw ? 'cw' : name === SPIN_NAMES.ccw ? 'ccw' : null;
  };
  return { ...board, motors: board.motors.map((motor) => ({ ...motor, spin: motor.spin ?? stated(motor.number) })) };
}
