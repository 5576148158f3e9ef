import { InputError } from '../common/errors.ts';

export type UnitSystem = 'metric' | 'imperial';

/** The value in the base unit is (shown - `offset`) × `factor`. */
export interface Unit {
  symbol: string;
  factor: number;
  offset: number;
  aliases: string[];
}

const unit = (symbol: string, factor = 1, ...aliases: string[]): Unit => ({ symbol, factor, offset: 0, aliases });

interface QuantityUnits {
  /** Shown units, smallest first: the largest that keeps the number at 1 or more is used. */
  metric: Unit[];
  imperial?: Unit[];
  /** Understood when typed, but never shown. */
  typed?: Unit[];
}

const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
const [mm, cm, m] = [unit('mm', 1e-3), unit('cm', 0.01), unit('m', 1, 'metres', 'meters')];
const [inch, foot] = [unit('in', 0.0254, '"', '″', 'inch', 'inches'), unit('ft', 0.3048, "'", 'feet')];
const [ms, second, minute, hour] = [unit('ms', 1e-3), unit('s', 1, 'sec'), unit('min', 60), unit('h', 3600)];
const degree = Math.PI / 180;

/** Base units are SI, except where the name says otherwise. */
const QUANTITIES = {
  number: { metric: [unit('')] },
  percent: { metric: [unit('%', 0.01)] },
  length: { metric: [mm, m], imperial: [inch], typed: [cm, foot] },
  /** A position on the airframe, always in the small unit so that a column of them lines up. */
  offset: { metric: [mm], imperial: [inch], typed: [cm, m, foot] },
  /** Propellers are sold in inches everywhere. */
  propellerSize: { metric: [inch], typed: [mm, cm, m] },
  altitude: { metric: [m], imperial: [foot], typed: [unit('km', 1000)] },
  distance: { metric: [m, unit('km', 1000)], imperial: [foot, unit('mi', 1609.344)], typed: [mm, cm, inch] },
  area: { metric: [unit('cm²', 1e-4), unit('m²')], imperial: [unit('in²', 0.0254 ** 2), unit('ft²', 0.3048 ** 2)] },
  mass: { metric: [unit('g', 1e-3), unit('kg')], imperial: [unit('oz', POUND / 16), unit('lb', POUND, 'lbs')] },
  massPerLength: { metric: [unit('g/m', 1e-3)], imperial: [unit('oz/ft', POUND / 16 / 0.3048)], typed: [unit('kg/m')] },
  inertia: {
    metric: [unit('g cm²', 1e-7), unit('g m²', 1e-3), unit('kg m²')],
    imperial: [unit('oz in²', (POUND / 16) * 0.0254 ** 2), unit('lb in²', POUND * 0.0254 ** 2)],
  },
  force: {
    metric: [unit('N')],
    imperial: [unit('ozf', POUND_FORCE / 16, 'oz'), unit('lbf', POUND_FORCE, 'lb')],
    typed: [unit('gf', 0.00980665, 'g'), unit('kgf', 9.80665, 'kg')],
  },
  torque: { metric: [unit('N m')], imperial: [unit('lbf in', POUND_FORCE * 0.0254)], typed: [unit('N cm', 0.01)] },
  speed: {
    metric: [unit('m/s')],
    imperial: [unit('mph', 0.44704)],
    typed: [unit('km/h', 1 / 3.6), unit('kn', 0.514444)],
  },
  acceleration: { metric: [unit('m/s²')], imperial: [unit('ft/s²', 0.3048)] },
  angle: { metric: [unit('°', degree, 'deg', 'degrees')], typed: [unit('rad')] },
  angularRate: { metric: [unit('°/s', degree, 'deg/s')], typed: [unit('rad/s')] },
  angularAcceleration: { metric: [unit('°/s²', degree, 'deg/s2')], typed: [unit('rad/s²')] },
  time: { metric: [ms, second], typed: [minute, hour] },
  /** Seconds, shown as minutes. */
  flightTime: { metric: [minute], typed: [second, hour] },
  frequency: { metric: [unit('Hz')], typed: [unit('kHz', 1000)] },
  rpm: { metric: [unit('rpm')] },
  kv: { metric: [unit('rpm/V', 1, 'kv')] },
  voltage: { metric: [unit('V')], typed: [unit('mV', 1e-3)] },
  current: { metric: [unit('A')], typed: [unit('mA', 1e-3)] },
  resistance: { metric: [unit('mΩ', 1e-3, 'mohm'), unit('Ω', 1, 'ohm', 'ohms')] },
  power: { metric: [unit('W'), unit('kW', 1000)] },
  /** Joules, shown as watt-hours. */
  energy: { metric: [unit('Wh', 3600)], typed: [unit('J'), unit('kJ', 1000)] },
  chargeAh: { metric: [unit('mAh', 1e-3)], typed: [unit('Ah')] },
  temperatureC: { metric: [unit('°C', 1, 'C')], imperial: [{ ...unit('°F', 5 / 9, 'F'), offset: 32 }] },
  density: { metric: [unit('kg/m³')] },
} satisfies Record<string, QuantityUnits>;

export type Quantity = keyof typeof QUANTITIES;

/** The unit in which a value of about this size is shown. With no size, the largest. */
export function unitFor(quantity: Quantity, system: UnitSystem, size = Infinity): Unit {
  const units: QuantityUnits = QUANTITIES[quantity];
  const shown = units[system] ?? units.metric;
  return shown.findLast((candidate) => Math.abs(size) >= 0.9995 * candidate.factor) ?? shown[0];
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

/** Reads what people type ("10in", "1,5 kg", "250 mm") into the base unit. A bare number is in `assumed`. */
export function parseQuantity(text: string, quantity: Quantity, assumed: Unit): number {
  const match = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(\D.*)?$/i.exec(text.trim().replace('−', '-'));
  if (!match) throw new InputError(`"${text.trim()}" is not a number`);
  const [, digits, symbol] = match;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new InputError(
      `"${digits}" can be read two ways: type ${digits.replace(',', '')} or ${digits.replace(',', '.')}`,
    );
  }
  const { metric, imperial = [], typed = [] }: QuantityUnits = QUANTITIES[quantity];
  const known = [...metric, ...imperial, ...typed];
  const given = symbol
    ? known.find((candidate) => [candidate.symbol, ...candidate.aliases].map(spelling).includes(spelling(symbol)))
    : assumed;
  if (!given) {
    const symbols = known.map((candidate) => candidate.symbol).join(', ');
    throw new InputError(symbols ? `"${symbol}" is no unit here: use ${symbols}` : 'type a number without a unit');
  }
  const value = (Number(digits.replace(',', '.')) - given.offset) * given.factor;
  if (!Number.isFinite(value)) throw new InputError(`"${digits}" is too large`);
  return Number(value.toPrecision(14));
}
