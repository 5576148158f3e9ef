import type { BoardMotor } from '../../../core/mixing/board.ts';
import { roundTo } from '../../../core/mixing/mixer.ts';
import type { Rotor } from '../../../core/vehicle/vehicle.ts';
import { plainNumber } from '../parameter-text.ts';
import { decimal } from '../text-file.ts';

// Six-axis factors do not fix where a rotor sits along its own axis, so our script describes each rotor in a comment.

export function writeRotorComment(number: number, rotor: Rotor): string {
  const list = (...values: number[]): string => values.map((value) => plainNumber(roundTo(value, 6))).join(' ');
  return (
    `Motor ${number}: at ${list(...rotor.position_B)} m, along ${list(...rotor.axis_B)}, ${rotor.spin}, ` +
    `${list(rotor.minThrust)} to ${list(rotor.maxThrust)} N, torque ratio ${list(rotor.torqueRatio)} m`
  );
}

const ROTOR_COMMENT =
  /^-- Motor (\d+): at (\S+) (\S+) (\S+) m, along (\S+) (\S+) (\S+), (c?cw), (\S+) to (\S+) N, torque ratio (\S+) m$/;

export type DescribedMotor = Required<
  Pick<BoardMotor, 'number' | 'position' | 'axis' | 'spin' | 'maxThrust' | 'torqueRatio' | 'reverseThrustRatio'>
>;

export function readRotorComment(line: string): DescribedMotor | null {
  const fields = ROTOR_COMMENT.exec(line)?.slice(1);
  if (!fields) return null;
  const numbers = fields.toSpliced(7, 1).map(decimal);
  if (!numbers.every((value) => value !== null)) return null;
  const [number, x, y, z, axisX, axisY, axisZ, least, most, torqueRatio] = numbers;
  if (!(most > 0) || Math.hypot(axisX, axisY, axisZ) < 0.5) return null;
  return {
    number,
    position: [x, y, z],
    axis: [axisX, axisY, axisZ],
    spin: fields[7] === 'cw' ? 'cw' : 'ccw',
    maxThrust: most,
    torqueRatio,
    reverseThrustRatio: roundTo(-least / most, 4),
  };
}
