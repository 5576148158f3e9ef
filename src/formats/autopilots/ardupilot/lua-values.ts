/** The values that a Lua script can hold while it is worked out, and the pure functions that it may use. */

/** Whatever only the vehicle could tell, such as a parameter, and all that follows from it. */
export const UNKNOWN = Symbol('unknown');

export type Table = Map<Value, Value>;
export type LuaFunction = (values: Value[], line: number) => Value[];
export type Value = number | string | boolean | undefined | typeof UNKNOWN | Table | LuaFunction;

export const isTrue = (value: Value): boolean => value !== undefined && value !== false;
export const tableOf = (entries: Record<string, Value>): Table => new Map(Object.entries(entries));

export function lengthOf(table: Table): number {
  let length = 0;
  while (table.get(length + 1) !== undefined) length++;
  return length;
}

const ARITHMETIC: Record<string, (a: number, b: number) => Value> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => a - Math.floor(a / b) * b,
  '^': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '~': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >>> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Joined strings are only ever messages, so they stay unknown. */
export function operate(operator: string, a: Value, b: Value): Value {
  if (a === UNKNOWN || b === UNKNOWN) return UNKNOWN;
  if (operator === '==' || operator === '~=') return (a === b) === (operator === '==');
  return typeof a === 'number' && typeof b === 'number' ? (ARITHMETIC[operator]?.(a, b) ?? UNKNOWN) : UNKNOWN;
}

const numeric =
  (work: (...numbers: number[]) => number): LuaFunction =>
  (values) => [values.every((value) => typeof value === 'number') ? work(...values) : UNKNOWN];

const AS_IN_JAVASCRIPT = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'sqrt',
  'abs',
  'floor',
  'ceil',
  'exp',
  'min',
  'max',
] as const;

const iterating =
  (entriesOf: (table: Table) => Iterator<Value[]>): LuaFunction =>
  ([table]) => {
    if (!(table instanceof Map)) return [UNKNOWN];
    const entries = entriesOf(table);
    return [() => entries.next().value ?? []];
  };

function* inOrder(table: Table): Generator<Value[]> {
  for (let index = 1; table.get(index) !== undefined; index++) yield [index, table.get(index)];
}

/** `store` is the only way to change a table. Any global that is not here is unknown. */
export const pureGlobals = (store: (table: Table, key: Value, value: Value) => void): Table =>
  tableOf({
    math: tableOf({
      ...Object.fromEntries(AS_IN_JAVASCRIPT.map((name) => [name, numeric(Math[name])])),
      pi: Math.PI,
      rad: numeric((degrees) => (degrees * Math.PI) / 180),
      deg: numeric((radians) => (radians * 180) / Math.PI),
      atan: numeric((y, x = 1) => Math.atan2(y, x)),
      fmod: numeric((a, b) => a % b),
    }),
    table: tableOf({
      unpack: ([table]) =>
        table instanceof Map ? [...inOrder(table)].slice(0, 100).map(([, value]) => value) : [UNKNOWN],
      insert: ([table, ...rest]) => {
        if (!(table instanceof Map)) return [];
        const end = lengthOf(table) + 1;
        const place = rest.length > 1 && typeof rest[0] === 'number' ? Math.max(1, rest[0]) : end;
        for (let index = end; index > place; index--) store(table, index, table.get(index - 1));
        store(table, place, rest.at(-1));
        return [];
      },
    }),
    ipairs: iterating(inOrder),
    pairs: iterating((table) => table.entries()),
    assert: (values) => values,
    pcall: ([work, ...values], line) =>
      typeof work === 'function' ? [true, ...work(values, line)] : [UNKNOWN, UNKNOWN],
  });
