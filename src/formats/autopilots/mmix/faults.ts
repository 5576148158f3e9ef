import {
  noOutput,
  servoFault,
  type BoardFault,
  type BoardMotor,
  type MmixFirmware,
} from '../../../core/firmware/index.ts';
import type { CliState } from './cli-text.ts';

const [ROLL, PITCH, YAW] = [0, 1, 2];
/** In Betaflight's tricopters, only this servo reaches the output. */
const RUDDER = 5;

export function mmixFaults(
  state: CliState,
  firmware: MmixFirmware,
  motors: readonly BoardMotor[],
  yawServo: boolean,
): BoardFault[] {
  const { reordering, resources } = state;
  const outputs = motors.map(({ number }) => (reordering?.[number - 1] ?? number - 1) + 1);
  const pins = outputs.map((output) => resources.get(`MOTOR ${output}`) ?? output);
  // Of two motors on one output or one pin, only one is driven.
  const silent = motors.filter((_, index) => pins[index] === 'NONE' || pins.indexOf(pins[index]) < index);
  const cause = yawServo ? whyNoYaw(state, firmware) : null;
  return [...noOutput(silent.map(({ number }) => number)), ...(cause ? [servoFault(cause)] : [])];
}

function whyNoYaw(state: CliState, firmware: MmixFirmware): Parameters<typeof servoFault>[0] | null {
  if (state.resources.get('SERVO 1') === 'NONE') return 'no-output';
  if (state.mixer === 'TRI') return null;
  if (state.mixer === 'CUSTOM') return 'servos-off';
  // The list ends at the first rule that is missing or has no rate.
  const rules = [];
  for (let rule = state.servoRules.get(0); rule?.rate; rule = state.servoRules.get(rules.length)) rules.push(rule);
  const reaching = rules.filter(({ servo }) => firmware === 'inav' || servo === RUDDER);
  const yawing = reaching.filter(({ source }) => source === YAW).map(({ servo }) => servo);
  const astray = reaching.find(
    ({ servo, source }) => (source === ROLL || source === PITCH) && (yawing.length === 0 || yawing.includes(servo)),
  );
  if (astray) return astray.source === ROLL ? 'follows-roll' : 'follows-pitch';
  return yawing.length > 0 ? null : 'no-rule';
}
