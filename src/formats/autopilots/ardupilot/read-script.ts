import { InputError } from '../../../core/common/index.ts';
import { motorList } from '../../../present/firmware/motors.ts';
import type { Board, BoardMotor, MixerRow } from '../../../core/firmware/index.ts';
import { frameOfMixer, type MixerMotor } from '../frame-of-mixer.ts';
import { describedMotors } from '../rotor-comments.ts';
import { decimal, excerpt, linesOf, type Line } from '../text-file.ts';

const MOST_MOTORS = 32;
/** Long comments, long strings, line comments and quoted strings. One that is never closed runs to the end. */
const NOT_CODE = /(?:--)?\[(=*)\[[^]*?(?:\]\1\]|$)|--[^\r\n]*|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?/g;
const CALL = /\b(MotorsMatrix|Motors_6DoF)\s*:\s*(\w+)\s*\(([^()]*)(\)?)/g;

interface Call {
  line: Line;
  object: string;
  method: string;
  /** True is 1 and false is 0. */
  values: number[];
}

/** A Lua motor matrix whose calls hold plain numbers, as ours do. It is read as text, and never run. */
export function readArdupilotScript(text: string): Board {
  const calls = callsOf(text);
  const sixAxis = calls.some(({ object }) => object === 'Motors_6DoF');
  const problems: string[] = [];
  const table = new Map<number, MixerMotor & { reversible?: boolean }>();
  let count: number | undefined;
  for (const { line, method, values } of calls) {
    const expect = (length: number): number => {
      const where = `line ${line.number}: ${method}`;
      if (values.length !== length) throw new InputError(`${where} takes ${length} numbers, not ${values.length}`);
      if (method === 'init' || (Number.isInteger(values[0]) && values[0] >= 0 && values[0] < MOST_MOTORS))
        return values[0];
      throw new InputError(`${where} takes a motor index from 0 to ${MOST_MOTORS - 1}, not ${values[0]}`);
    };
    if (count !== undefined) problems.push(`Line ${line.number}: ArduPilot ignores ${method} after init.`);
    else if (method === 'init') count = expect(1);
    else if (method === 'set_throttle_factor') {
      const motor = table.get(expect(2));
      if (motor) motor.factors[0] = Math.max(0, values[1]);
      else problems.push(`Line ${line.number}: the throttle factor comes before its motor, so ArduPilot ignores it.`);
    } else if (method === (sixAxis ? 'add_motor' : 'add_motor_raw')) {
      const index = expect(sixAxis ? 9 : 5);
      if (table.has(index))
        problems.push(`Line ${line.number}: motor ${index + 1} is added twice; the later one counts.`);
      const factors: MixerRow = [sixAxis ? values[4] : 1, values[1], values[2], values[3]];
      table.set(index, {
        number: index + 1,
        factors,
        testOrder: values.at(-1),
        ...(sixAxis && { reversible: values[7] !== 0 }),
      });
    } else problems.push(`Line ${line.number}: the call of ${method} is not understood and is left out.`);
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
  return {
    ...shape,
    target: 'ardupilot',
    format: 'ArduPilot Lua motor matrix',
    toScale: sixAxis,
    problems: [...problems, ...shape.problems],
  };
}

export function callsOf(text: string): Call[] {
  const lines = linesOf(text.replace(NOT_CODE, (skipped) => skipped.replace(/[^\r\n]+/g, ' ')));
  const control = lines.find((line) => /\b(for|while|repeat|if|function|goto)\b/.test(line.text));
  return lines.flatMap((line) =>
    [...line.text.matchAll(CALL)].map(([, object, method, list, closed]): Call => {
      const values = list.split(',').map((field) =>
        decimal(
          field
            .trim()
            .replace(/^true$/, '1')
            .replace(/^false$/, '0'),
        ),
      );
      const guarded = control && control.number <= line.number && method !== 'init';
      if (closed && !guarded && values.every((value) => value !== null)) return { line, object, method, values };
      throw new InputError(
        `line ${line.number}: ${excerpt(line.text)} depends on variables or conditions; a script is never run here, so only calls with plain numbers, one to a line, can be read`,
      );
    }),
  );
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
