import { InputError } from '../common/index.ts';

export type UnitSystem = 'metric' | 'imperial';

/** The value in the base unit is (shown - `offset`) × `factor`. */
export interface Unit {
  symbol: string;
  factor: number;
  offset: number;
  /** Other ways to write it, in lower case and without spaces. MΩ is thus a milliohm: no drone part has megaohms. */
  spellings?: RegExp;
}

const unit = (symbol: string, factor = 1, spellings?: string): Unit => ({
  symbol,
  factor,
  offset: 0,
  ...(spellings && { spellings: new RegExp(`^(${spellings})$`) }),
});

interface QuantityUnits {
  /** Shown units, smallest first: the largest that keeps the number at 1 or more is used. */
  metric: Unit[];
  imperial?: Unit[];
  /** Understood when typed or imported, but never shown. */
  typed?: Unit[];
  /** The symbols of the units that a file may leave unstated, the usual one first. */
  unstated?: string[];
  /** The first of those goes without saying. Any other is assumed aloud, if it alone makes the figures plausible. */
  isPlain?: true;
}

/** [m] */
export const INCH = 0.0254;
const POUND = 0.45359237;
const KILOGRAM_FORCE = 9.80665;
const POUND_FORCE = POUND * KILOGRAM_FORCE;
const GRAMS = 'gr?|gms?|gramm?e?s?';
const [mm, cm, m] = [unit('mm', 1e-3, 'millimet(re|er)s?'), unit('cm', 0.01), unit('m', 1, 'met(re|er)s?')];
const [inch, foot] = [unit('in', INCH, '"|′′|inch(es)?|zoll'), unit('ft', 0.3048, "'|feet")];
const [ms, second, minute, hour] = [
  unit('ms', 1e-3, 'milliseconds?'),
  unit('s', 1, 'sec(onds?)?'),
  unit('min', 60),
  unit('h', 3600),
];
const degree = Math.PI / 180;

const plain = (shown: Unit, ...typed: Unit[]): QuantityUnits => ({
  metric: [shown],
  typed,
  unstated: [shown.symbol],
  isPlain: true,
});

/** Base units are SI, except where the name says otherwise. */
const QUANTITIES = {
  number: plain(unit('')),
  count: plain(unit('', 1, 's|p|pcs|blades?|poles?|cells?')),
  /** Current over capacity [1/h]. */
  cRating: plain(unit('', 1, 'c')),
  /** In whichever currency the user thinks in. */
  money: plain(unit('', 1, 'usd|eur|gbp|chf|cad|aud|cny|jpy|inr|each')),
  percent: {
    metric: [unit('%', 0.01, 'pct|percent')],
    typed: [unit('0 to 1', 1, '01|fraction')],
    unstated: ['%', '0 to 1'],
  },
  length: { metric: [mm, m], imperial: [inch], typed: [cm, foot], unstated: ['mm', 'm'] },
  /** A position on the airframe, always in the small unit so that a column of them lines up. */
  offset: { metric: [mm], imperial: [inch], typed: [cm, m, foot] },
  /** Propellers are sold in inches everywhere. */
  propellerSize: { metric: [inch], typed: [mm, cm, m], unstated: ['in', 'mm', 'm'] },
  altitude: { metric: [m], imperial: [foot], typed: [unit('km', 1000)] },
  distance: { metric: [m, unit('km', 1000)], imperial: [foot, unit('mi', 1609.344)], typed: [mm, cm, inch] },
  area: { metric: [unit('cm²', 1e-4), unit('m²')], imperial: [unit('in²', INCH ** 2), unit('ft²', 0.3048 ** 2)] },
  mass: {
    metric: [unit('g', 1e-3, GRAMS), unit('kg', 1, 'kgs|kilo(gramm?e?)?s?')],
    imperial: [unit('oz', POUND / 16, 'ounces?'), unit('lb', POUND, 'lbs|pounds?')],
    unstated: ['g', 'kg'],
  },
  massPerLength: { metric: [unit('g/m', 1e-3)], imperial: [unit('oz/ft', POUND / 16 / 0.3048)], typed: [unit('kg/m')] },
  inertia: {
    metric: [unit('g cm²', 1e-7), unit('g m²', 1e-3), unit('kg m²')],
    imperial: [unit('oz in²', (POUND / 16) * INCH ** 2), unit('lb in²', POUND * INCH ** 2)],
    typed: [unit('kg cm²', 1e-4), unit('g mm²', 1e-9), unit('kg mm²', 1e-6)],
  },
  force: {
    metric: [unit('N', 1, 'newtons?')],
    imperial: [unit('ozf', POUND_FORCE / 16, 'oz'), unit('lbf', POUND_FORCE, 'lbs?')],
    typed: [unit('gf', KILOGRAM_FORCE / 1000, GRAMS), unit('kgf', KILOGRAM_FORCE, 'kg')],
    unstated: ['gf', 'kgf', 'N'],
  },
  // Saving in Windows-1252 makes a question mark of the dot in N⋅m, and that or an O of Ω.
  torque: {
    metric: [unit('N m', 1, 'n[?]m')],
    imperial: [unit('lbf in', POUND_FORCE * INCH, 'lbs?in|inlb[fs]?')],
    typed: [
      unit('N cm', 0.01, 'n[?]cm'),
      unit('mN m', 1e-3, 'mn[?]m|n[?]?mm'),
      unit('kgf m', KILOGRAM_FORCE, 'kgm'),
      unit('kgf cm', KILOGRAM_FORCE / 100, 'kgcm'),
      unit('gf cm', KILOGRAM_FORCE / 1e5, 'gcm'),
      unit('lbf ft', 12 * POUND_FORCE * INCH, 'lbs?ft|ftlb[fs]?'),
      unit('ozf in', (POUND_FORCE * INCH) / 16, 'ozin|inozf?'),
    ],
    unstated: ['N m'],
  },
  speed: {
    metric: [unit('m/s')],
    imperial: [unit('mph', 0.44704)],
    typed: [unit('km/h', 1 / 3.6), unit('kn', 0.514444)],
  },
  acceleration: { metric: [unit('m/s²')], imperial: [unit('ft/s²', 0.3048)] },
  angle: { metric: [unit('°', degree, 'deg|degrees')], typed: [unit('rad')] },
  angularRate: { metric: [unit('°/s', degree, 'deg/s')], typed: [unit('rad/s')] },
  angularAcceleration: { metric: [unit('°/s²', degree, 'deg/s2')], typed: [unit('rad/s²')] },
  time: { metric: [ms, second], typed: [minute, hour, unit('µs', 1e-6, 'us|microseconds?')] },
  /** Seconds, shown as minutes. */
  flightTime: { metric: [minute], typed: [second, hour] },
  frequency: { metric: [unit('Hz')], typed: [unit('kHz', 1000)] },
  rpm: plain(
    unit('rpm', 1, '[ru1]min|min1|revmin'),
    unit('rad/s', 30 / Math.PI, 'radpers'),
    unit('Hz', 60, 'rps|revs'),
  ),
  kv: plain(
    unit('rpm/V', 1, '(rpm|umin|min1|trmin)(per)?v(olt)?|kv|rpm'),
    unit('rad/s/V', 30 / Math.PI, 'rad(per)?s(per)?v|radvs'),
  ),
  voltage: { ...plain(unit('V', 1, 'vdc|volts?'), unit('mV', 1e-3)), unstated: ['V', 'mV'] },
  current: { ...plain(unit('A', 1, 'amp(ere)?s?'), unit('mA', 1e-3, 'milliamps?')), unstated: ['A', 'mA'] },
  resistance: {
    metric: [unit('mΩ', 1e-3, 'm(illi?)?ohms?|m[?or]'), unit('Ω', 1, 'ohms?|[?o]')],
    unstated: ['mΩ', 'Ω'],
  },
  power: { metric: [unit('W', 1, 'watts?'), unit('kW', 1000)], unstated: ['W'], isPlain: true },
  /** Joules, shown as watt-hours. */
  energy: { metric: [unit('Wh', 3600)], typed: [unit('J'), unit('kJ', 1000)] },
  chargeAh: { metric: [unit('mAh', 1e-3)], typed: [unit('Ah')], unstated: ['mAh', 'Ah'] },
  temperatureC: { metric: [unit('°C', 1, 'c')], imperial: [{ ...unit('°F', 5 / 9, 'f'), offset: 32 }] },
  density: plain(unit('kg/m³')),
} satisfies Record<string, QuantityUnits>;

export type Quantity = keyof typeof QUANTITIES;

/** The unit in which a value of about this size is shown. With no size, the largest. */
export function unitFor(quantity: Quantity, system: UnitSystem, size = Infinity): Unit {
  const units: QuantityUnits = QUANTITIES[quantity];
  const shown = units[system] ?? units.metric;
  return shown.findLast((candidate) => Math.abs(size) >= 0.9995 * candidate.factor) ?? shown[0];
}

/** Every unit that is understood, those that a file may leave `unstated` first. `plain` goes without saying. */
export function unitsOf(quantity: Quantity): { known: Unit[]; unstated: Unit[]; plain?: Unit } {
  const { metric, imperial = [], typed = [], unstated: symbols = [], isPlain }: QuantityUnits = QUANTITIES[quantity];
  const all = [...metric, ...imperial, ...typed];
  const unstated = symbols.flatMap((symbol) => all.filter((candidate) => candidate.symbol === symbol));
  return { known: [...new Set([...unstated, ...all])], unstated, plain: isPlain && unstated[0] };
}

export const toUnit = (value: number, { factor, offset }: Unit): number => value / factor + offset;

/** What stands in for a value that does not exist. */
export const NO_VALUE = '–';

/** `digits` significant digits, but never fewer than the whole part has. */
export function formatNumber(value: number | null | undefined, digits = 3): string {
  if (value == null || !Number.isFinite(value)) return NO_VALUE;
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-5 || size >= 1e6) return value.toExponential(digits - 1);
  return size >= 10 ** (digits - 1) ? value.toFixed(0) : Number(value.toPrecision(digits + 6)).toPrecision(digits);
}

/** A value in the base unit as people read it: `formatQuantity(0.25, 'mass')` is "250 g". */
export function formatQuantity(
  value: number | null | undefined,
  quantity: Quantity,
  system: UnitSystem = 'metric',
  digits = 3,
): string {
  if (value == null || !Number.isFinite(value)) return NO_VALUE;
  const shown = unitFor(quantity, system, value);
  const gap = shown.symbol === '' || shown.symbol === '°' ? '' : ' ';
  return `${formatNumber(toUnit(value, shown), digits)}${gap}${shown.symbol}`;
}

const spelling = (symbol: string): string =>
  symbol
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s·⋅*^]/g, '');

/** A tape's "5 5/8", "5-5/8", "5⅝" or "5/8" as a decimal. Only proper fractions of a ruler count: "3/2" is none. */
function withoutFraction(text: string): string {
  const spelt = text.replace(/[¼-¾⅐-⅞]/, (glyph) => ` ${glyph.normalize('NFKC')}`).trim();
  return spelt.replace(
    /^([+-]?)(?:(\d+)(?:\s+|-))?(\d+)[/⁄](2|3|4|8|10|16|32|64)(?![\d.,])/,
    (all, sign, whole = 0, above, below) =>
      Number(above) < Number(below) ? `${sign}${Number(whole) + above / below}` : all,
  );
}

/** Reads what people type ("10in", "1,5 kg", "5 5/8") into the base unit. A bare number is in `assumed`. */
export function parseQuantity(text: string, quantity: Quantity, assumed: Unit): number {
  const match = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(\D.*)?$/i.exec(
    withoutFraction(text.replace('−', '-')),
  );
  if (!match) throw new InputError(`"${text.trim()}" is not a number`);
  const [, digits, symbol] = match;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new InputError(
      `"${digits}" can be read two ways: type ${digits.replace(',', '')} or ${digits.replace(',', '.')}`,
    );
  }
  const { known } = unitsOf(quantity);
  const spelt = spelling(symbol ?? '');
  const given = symbol
    ? known.find((candidate) => spelling(candidate.symbol) === spelt || candidate.spellings?.test(spelt))
    : assumed;
  if (!given) {
    const symbols = known.map((candidate) => candidate.symbol).join(', ');
    throw new InputError(symbols ? `"${symbol}" is no unit here: use ${symbols}` : 'type a number without a unit');
  }
  const value = (Number(digits.replace(',', '.')) - given.offset) * given.factor;
  if (!Number.isFinite(value)) throw new InputError(`"${digits}" is too large`);
  return Number(value.toPrecision(14));
}
