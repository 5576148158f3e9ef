/** The calls by which a Lua script sets up ArduPilot's motors, with their values worked out. */
import { InputError } from '../../../core/common/index.ts';
import { LuaWalker } from './lua-tree.ts';
import { tableOf, UNKNOWN, type LuaFunction, type Table, type Value } from './lua-values.ts';

export interface Call {
  line: number;
  object: string;
  method: string;
  /** True is 1 and false is 0. */
  values: number[];
}

const LARGEST = 1e12;
const MOST_CALLS = 1000;
const FACTORS = ['roll', 'pitch', 'yaw', 'throttle'];

function numberOf(value: Value, line: number, method: string): number {
  if (typeof value === 'boolean' || (typeof value === 'number' && Math.abs(value) < LARGEST)) return Number(value);
  throw new InputError(
    value === UNKNOWN
      ? `line ${line}: ${method} depends on a parameter, a sensor or a name that the script does not define; a script is never run here, so write the number in its place`
      : `line ${line}: ${method} is given something that is no number`,
  );
}

/** A changeable matrix is given as the calls that would set up a fixed one with its first factors. */
export function callsOf(text: string): Call[] {
  const walker = new LuaWalker();
  const calls: Call[] = [];
  const hasInit = (): boolean => calls.some(({ method }) => method === 'init');
  const record = (object: string, method: string, values: Value[], line: number): Value[] => {
    if (hasInit() && object === 'Motors_dynamic') return [true];
    if (walker.doubt > 0 && method !== 'init') numberOf(UNKNOWN, line, method);
    if (calls.length >= MOST_CALLS)
      throw new InputError(`line ${line}: the script makes more than ${MOST_CALLS} calls to the motors`);
    calls.push({ line, object, method, values: values.map((value) => numberOf(value, line, method)) });
    return [true];
  };
  const recording = (object: string, ...methods: string[]): Record<string, LuaFunction> =>
    Object.fromEntries(
      methods.map((method) => [method, ([, ...values]: Value[], line: number) => record(object, method, values, line)]),
    );

  const testOrders: Table = new Map();
  let loaded: Table = new Map();
  const init: LuaFunction = ([, count], line) => {
    for (const [motor, order] of testOrders) {
      const [roll, pitch, yaw, throttle] = FACTORS.map((axis) => loaded.get(`${axis} ${String(motor)}`) ?? 0);
      record('Motors_dynamic', 'add_motor_raw', [motor, roll, pitch, yaw, order], line);
      record('Motors_dynamic', 'set_throttle_factor', [motor, throttle], line);
    }
    return record('Motors_dynamic', 'init', [count], line);
  };
  const sure = (value: Value): Value => (walker.doubt > 0 ? UNKNOWN : value);
  const motorFactorTable: LuaFunction = () => {
    const table: Table = new Map();
    for (const axis of FACTORS) {
      table.set(axis, ([, motor, factor], line) => {
        const key = `${axis} ${numberOf(motor, line, axis)}`;
        if (factor !== undefined) table.set(key, sure(factor));
        return [table.get(key) ?? 0];
      });
    }
    return [table];
  };
  const globals = tableOf({
    MotorsMatrix: tableOf(recording('MotorsMatrix', 'add_motor_raw', 'set_throttle_factor', 'init')),
    Motors_6DoF: tableOf(recording('Motors_6DoF', 'add_motor', 'init')),
    motor_factor_table: motorFactorTable,
    Motors_dynamic: tableOf({
      add_motor: ([, motor, order]) => (testOrders.set(motor, sure(order)), []),
      load_factors: ([, table]) => ((loaded = new Map(table instanceof Map ? table : [])), []),
      init,
    }),
  });
  for (const [name, value] of globals) walker.globals.set(name, value);

  try {
    const [update] = walker.walk(text);
    // ArduPilot calls the function that a script returns, and some set up their motors there.
    if (!hasInit() && typeof update === 'function') update([], 0);
  } catch (error) {
    // What follows init changes no motor.
    if (!hasInit() || !(error instanceof InputError)) throw error;
  }
  if (calls.length === 0 && text.trim() !== '') {
    throw new InputError(
      'the script sets up no motors when it starts: its calls are in comments, or wait for something on the vehicle',
    );
  }
  return calls;
}
