import { InputError } from '../../../core/common/index.ts';
import { motorList } from '../../../present/firmware/motors.ts';
import type { Board, BoardMotor, MixerRow } from '../../../core/firmware/index.ts';
import { frameOfMixer, type MixerMotor } from '../frame-of-mixer.ts';
import { describedMotors } from '../rotor-comments.ts';
import { callsOf } from './motor-calls.ts';

const MOST_MOTORS = 32;
export const CHANGEABLE_MATRIX = 'ArduPilot Lua changeable motor matrix';

/** A Lua motor matrix. It is worked out from its syntax tree, and never run. */
export function readArdupilotScript(text: string): Board {
  const calls = callsOf(text);
  const sixAxis = calls.some(({ object }) => object === 'Motors_6DoF');
  const problems: string[] = [];
  const table = new Map<number, MixerMotor & { reversible?: boolean }>();
  let count: number | undefined;
  for (const { line, method, values } of calls) {
    const expect = (length: number): number => {
      const where = `line ${line}: ${method}`;
      if (values.length !== length) throw new InputError(`${where} takes ${length} numbers, not ${values.length}`);
      if (method === 'init' || (Number.isInteger(values[0]) && values[0] >= 0 && values[0] < MOST_MOTORS))
        return values[0];
      throw new InputError(`${where} takes a motor index from 0 to ${MOST_MOTORS - 1}, not ${values[0]}`);
    };
    if (count !== undefined) problems.push(`Line ${line}: ArduPilot ignores ${method} after init.`);
    else if (method === 'init') count = expect(1);
    else if (method === 'set_throttle_factor') {
      const motor = table.get(expect(2));
      if (motor) motor.factors[0] = Math.max(0, values[1]);
      else problems.push(`Line ${line}: the throttle factor comes before its motor, so ArduPilot ignores it.`);
    } else if (method === (sixAxis ? 'add_motor' : 'add_motor_raw')) {
      const index = expect(sixAxis ? 9 : 5);
      if (table.has(index)) problems.push(`Line ${line}: motor ${index + 1} is added twice; the later one counts.`);
      const factors: MixerRow = [sixAxis ? values[4] : 1, values[1], values[2], values[3]];
      table.set(index, {
        number: index + 1,
        factors,
        testOrder: values.at(-1),
        ...(sixAxis && { reversible: values[7] !== 0 }),
      });
    } else problems.push(`Line ${line}: the call of ${method} is not understood and is left out.`);
  }
  const mixer = [...table.values()].sort((a, b) => a.number - b.number);
  if (count !== mixer.length) {
    const fault = count === undefined ? 'never calls init' : `calls init(${count}) after adding ${mixer.length} motors`;
    problems.push(`The script ${fault}, so ArduPilot will not arm.`);
  }
  const sharing = mixer.filter((motor) =>
    mixer.some((other) => other !== motor && other.testOrder === motor.testOrder),
  );
  if (sharing.length > 0)
    problems.push(`The test order of ${motorList(sharing.map(({ number }) => number))} is used twice.`);

  const shape = sixAxis ? { motors: sixAxisMotors(text, mixer), assumptions: [], problems: [] } : frameOfMixer(mixer);
  const isChangeable = calls.some(({ object }) => object === 'Motors_dynamic');
  const notes = isChangeable
    ? ['The script can change its factors in flight. Those that it starts with are read.']
    : [];
  return {
    ...shape,
    assumptions: [...notes, ...shape.assumptions],
    target: 'ardupilot',
    format: isChangeable ? CHANGEABLE_MATRIX : 'ArduPilot Lua motor matrix',
    toScale: sixAxis,
    problems: [...problems, ...shape.problems],
  };
}

/** Six-axis factors do not fix where a rotor sits along its own axis, so only our own comments can say. */
function sixAxisMotors(text: string, mixer: readonly (MixerMotor & { reversible?: boolean })[]): BoardMotor[] {
  const described = describedMotors(text, mixer);
  if (!described) {
    throw new InputError(
      "six-axis factors do not fix the rotors' positions, and this script lacks the comments in which Rotorsmith's own state them",
    );
  }
  return described.map((motor, index) => ({
    ...motor,
    reverseThrustRatio: mixer[index].reversible ? motor.reverseThrustRatio || 1 : 0,
  }));
}
