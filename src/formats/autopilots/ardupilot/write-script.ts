import type { ArdupilotSetup, MixerRow } from '../../../core/firmware/index.ts';
import type { Vehicle } from '../../../core/vehicle/index.ts';
import { commentLines, inertText, joinLines } from '../parameter-text.ts';
import { rotorComments, rotorCommentsIfNeeded } from '../rotor-comments.ts';
import { headerComments } from '../written.ts';

const factorList = (factors: readonly number[]): string =>
  factors.map((factor) => factor.toFixed(6).padStart(9)).join(', ');

function script(vehicle: Vehicle, setup: ArdupilotSetup, object: string, body: readonly string[]): string {
  return joinLines([
    ...commentLines(headerComments(vehicle, 'motor matrix', setup), '--'),
    '',
    ...body,
    '',
    `assert(${object}:init(${setup.motorOrder.length}), "the motor matrix was refused: check FRAME_CLASS")`,
    `motors:set_frame_string("${inertText(vehicle.design.name).slice(0, 30).trim()}")`,
  ]);
}

export function writeMatrixScript(vehicle: Vehicle, setup: ArdupilotSetup): string {
  const { motorOrder, factors, testOrder } = setup;
  const rotors = motorOrder.map((rotor) => vehicle.rotors[rotor]);
  return script(vehicle, setup, 'MotorsMatrix', [
    ...commentLines(rotorCommentsIfNeeded(rotors, factors as MixerRow[]), '--'),
    '-- Index from 0, roll, pitch, yaw, test order',
    ...factors.map(
      ([, ...torques], motor) => `MotorsMatrix:add_motor_raw(${motor}, ${factorList(torques)}, ${testOrder[motor]})`,
    ),
    '',
    ...factors.map(([throttle], motor) => `MotorsMatrix:set_throttle_factor(${motor}, ${throttle.toFixed(6)})`),
  ]);
}

export function writeSixAxisScript(vehicle: Vehicle, setup: ArdupilotSetup): string {
  const { motorOrder, factors, testOrder } = setup;
  const rotors = motorOrder.map((rotor) => vehicle.rotors[rotor]);
  return script(vehicle, setup, 'Motors_6DoF', [
    ...commentLines(rotorComments(rotors), '--'),
    '-- Index from 0, roll, pitch, yaw, throttle, forward, right, reversible, test order',
    ...factors.map(([throttle, roll, pitch, yaw, forward, right], motor) => {
      const list = factorList([roll, pitch, yaw, throttle, forward, right]);
      return `Motors_6DoF:add_motor(${motor}, ${list}, ${rotors[motor].minThrust < 0}, ${testOrder[motor]})`;
    }),
  ]);
}
