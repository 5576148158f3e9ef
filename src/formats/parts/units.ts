/**
 * Units as other people's files spell them. Letter case carries no meaning here, since spreadsheets change it: MΩ is a
 * milliohm, because no drone part has megaohms.
 */
export interface FileUnit {
  symbol: string;
  /** To the unit of the field, which is SI but for rpm, rpm/V and Ah. */
  factor: number;
  spellings: RegExp;
  /** `plain`: goes without saying. `likely`: may be assumed, aloud, if it alone makes the figures plausible. */
  unstated?: 'plain' | 'likely';
}

const unit = (symbol: string, factor: number, spellings: string, unstated?: FileUnit['unstated']): FileUnit => ({
  symbol,
  factor,
  spellings: new RegExp(`^(${spellings})$`),
  unstated,
});

const GRAVITY = 9.80665;
const POUND = 0.45359237;
const INCH = 0.0254;
const GRAMS = 'gr?|gms?|gramm?e?s?';

/** The usual unit comes first. */
export const UNITS = {
  length: [
    unit('mm', 1e-3, 'mm|millimet(re|er)s?', 'likely'),
    unit('cm', 0.01, 'cm'),
    unit('m', 1, 'm|met(re|er)s?', 'likely'),
    unit('in', INCH, 'in|inch(es)?'),
  ],
  propellerSize: [
    unit('in', INCH, 'in|inch(es)?|zoll', 'likely'),
    unit('mm', 1e-3, 'mm|millimet(re|er)s?', 'likely'),
    unit('cm', 0.01, 'cm'),
    unit('m', 1, 'm|met(re|er)s?', 'likely'),
  ],
  mass: [
    unit('g', 1e-3, GRAMS, 'likely'),
    unit('kg', 1, 'kgs?|kilo(gramm?e?)?s?', 'likely'),
    unit('oz', POUND / 16, 'oz|ounces?'),
    unit('lb', POUND, 'lbs?|pounds?'),
  ],
  // Saving in Windows-1252, which has no Ω, leaves a question mark or an O.
  resistance: [unit('mΩ', 1e-3, 'm(illi?)?ohms?|m[?or]', 'likely'), unit('Ω', 1, 'ohms?|[?o]', 'likely')],
  current: [unit('A', 1, 'a|amp(ere)?s?', 'plain'), unit('mA', 1e-3, 'ma|milliamps?', 'likely')],
  voltage: [unit('V', 1, 'v(dc)?|volts?', 'plain'), unit('mV', 1e-3, 'mv', 'likely')],
  power: [unit('W', 1, 'w|watts?', 'plain'), unit('kW', 1000, 'kw')],
  charge: [unit('mAh', 1e-3, 'mah', 'likely'), unit('Ah', 1, 'ah', 'likely')],
  kv: [
    unit('rpm/V', 1, '(rpm|umin|min1|trmin)(per)?v(olt)?|kv|rpm', 'plain'),
    unit('rad/s/V', 30 / Math.PI, 'rad(per)?s(per)?v|radvs'),
  ],
  inertia: [
    unit('g cm²', 1e-7, 'gcm2'),
    unit('kg cm²', 1e-4, 'kgcm2'),
    unit('kg m²', 1, 'kgm2'),
    unit('g m²', 1e-3, 'gm2'),
    unit('g mm²', 1e-9, 'gmm2'),
    unit('kg mm²', 1e-6, 'kgmm2'),
  ],
  force: [
    unit('gf', GRAVITY / 1000, `gf|${GRAMS}`, 'likely'),
    unit('kgf', GRAVITY, 'kgf?', 'likely'),
    unit('N', 1, 'n|newtons?', 'likely'),
    unit('ozf', (POUND * GRAVITY) / 16, 'ozf?'),
    unit('lbf', POUND * GRAVITY, 'lb[fs]?'),
  ],
  // The dot of N⋅m, too, becomes a question mark in Windows-1252.
  torque: [
    unit('N m', 1, 'n\\??m', 'likely'),
    unit('N cm', 0.01, 'n\\??cm'),
    unit('mN m', 1e-3, 'mn\\??m|n\\??mm'),
    unit('kgf m', GRAVITY, 'kgf?m'),
    unit('kgf cm', GRAVITY / 100, 'kgf?cm'),
    unit('gf cm', GRAVITY / 1e5, 'gf?cm'),
    unit('lbf in', POUND * GRAVITY * INCH, 'lb[fs]?in|inlb[fs]?'),
    unit('lbf ft', 12 * POUND * GRAVITY * INCH, 'lb[fs]?ft|ftlb[fs]?'),
    unit('ozf in', (POUND * GRAVITY * INCH) / 16, 'ozf?in|inozf?'),
  ],
  speed: [
    unit('rpm', 1, 'rpm|[ru1]min|min1|revmin', 'plain'),
    unit('rad/s', 30 / Math.PI, 'rad(per)?s'),
    unit('Hz', 60, 'hz|rps|revs'),
  ],
  throttle: [unit('%', 0.01, '%|pct|percent', 'likely'), unit('0 to 1', 1, '0to1|01|fraction', 'likely')],
  density: [unit('kg/m³', 1, 'kgm3', 'plain')],
  cRating: [unit('C', 1, 'c', 'plain')],
  money: [unit('', 1, 'usd|eur|gbp|chf|cad|aud|cny|jpy|inr|each', 'plain')],
  count: [unit('', 1, 's|p|pcs|blades?|poles?|cells?', 'plain')],
} satisfies Record<string, FileUnit[]>;

export type Dimension = keyof typeof UNITS;

/** Lower case, with symbols spelt out. */
export const foldSymbols = (text: string): string =>
  text
    .replace(/″|''|["”]/g, ' in')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ω', 'ohm')
    .replaceAll('μ', 'u');

const spelling = (text: string): string =>
  (/^[a-z\d ]*$/.test(text) ? text : foldSymbols(text)).replace(/[^a-z\d%?]/g, '');

export function findUnit(dimension: Dimension, text: string): FileUnit | undefined {
  const spelt = spelling(text);
  return UNITS[dimension].find(({ spellings }) => spellings.test(spelt));
}

/** Units of things that are never imported, which still show that a column is not what its label suggests. */
const OTHER_UNITS = /^(us|ms|wh|gf?w|ms2?|kmh|mph|deg|hp|whkg)$/;

const ANY_UNIT = new RegExp(
  [OTHER_UNITS, ...Object.values(UNITS).flatMap((units) => units.map(({ spellings }) => spellings))]
    .map(({ source }) => source)
    .join('|'),
);

export const isAnyUnit = (text: string): boolean => ANY_UNIT.test(spelling(text));
