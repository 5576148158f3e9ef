/** Figures that people pack into names: "10x4.5-3", "2207 1750KV", "6S1P", "3-6S". */
import { INCH } from '../../core/math/index.ts';
import { CHEMISTRIES } from '../../core/parts/index.ts';
import { tidyNumber } from './cells.ts';

export interface PropellerSize {
  diameterM: number;
  pitchM: number;
  blades?: number;
}

const SIZE =
  /(?<![\d.])(\d{1,4}(?:\.\d+)?) ?(?:"|″|in|mm)? ?[x×*] ?(\d{1,4}(?:\.\d+)?)(?: ?[x×*] ?([2-8])(?![\d.]))?( ?mm)?/i;
const LARGEST_DIAMETER_IN = 64;
const STEEPEST_PITCH_RATIO = 2;

/** File names drop decimal points, so 13x65 is 13 x 6.5 and 125x75 is 12.5 x 7.5. */
export function sizeInName(name: string, inMillimetres = false): PropellerSize | undefined {
  const match = SIZE.exec(name.replace(/(?<=\d),(?=\d)/g, '.'));
  if (!match) return undefined;
  let [diameter, pitch] = [Number(match[1]), Number(match[2])];
  if (diameter === 0 || pitch === 0) return undefined;
  const scale = inMillimetres || match[4] ? 1e-3 : INCH;
  if (scale === INCH) {
    while (diameter > LARGEST_DIAMETER_IN && !match[1].includes('.')) diameter /= 10;
    while (pitch > STEEPEST_PITCH_RATIO * diameter && !match[2].includes('.')) pitch /= 10;
  }
  const blades = match[3] ? Number(match[3]) : bladesInName(name);
  return { diameterM: tidyNumber(diameter * scale), pitchM: tidyNumber(pitch * scale), blades };
}

export function bladesInName(name: string): number | undefined {
  if (/\btri-?blade/i.test(name)) return 3;
  const match = /(?<![\d.])([2-8])[- ]?blade|_([2-8])b(?![a-z])|[x×*][\d.]+[a-z]*-([3-6])(?![\d.])/i.exec(name);
  return match ? Number(match[1] ?? match[2] ?? match[3]) : undefined;
}

/** A number that touches the letters goes first: "MN5008 KV340" is no 5008 Kv. Between two numbers, KV names neither. */
const KV_FORMS = [
  /(?<![a-z\d])kv(\d{2,5})(?![\d.])/i,
  /(?<![\d.])(\d{2,5})kv/i,
  /(?<![a-z\d.])(\d{2,5}) kv(?![a-z]| \d{2})/i,
  /(?<![a-z\d]|(?<![a-z\d])\d{1,5} )kv[ :=-]{1,2}(\d{2,5})(?![\d.])/i,
];

export function kvInName(name: string): number | undefined {
  const digits = KV_FORMS.map((form) => form.exec(name)?.[1]).find(Boolean);
  return digits ? Number(digits) : undefined;
}

/** The counts of cells in series that a text names, in its order. */
export function cellCounts(text: string): number[] {
  const counts = text.matchAll(/(?<![\d.])(?:(\d{1,2}) ?s? ?(?:[-–~]|to) ?)?(\d{1,2}) ?s(?![a-z])/gi);
  return [...counts].flatMap(([, from, to]) => (from ? [Number(from), Number(to)] : [Number(to)]));
}

type Chemistry = keyof typeof CHEMISTRIES;

export function chemistryInName(text: string): Chemistry | undefined {
  if (/li-?hv|\bhv\b/i.test(text)) return 'lihv';
  if (/li(thium)?[- ]?ion|18650|21700/i.test(text)) return 'li-ion';
  return /li(thium)?[- ]?po/i.test(text) ? 'lipo' : undefined;
}

export interface Pack {
  cells: number;
  chemistry: Chemistry;
}

/** The pack that has this voltage when it is full. */
export function fullPackOfVoltage(voltage: number): Pack | undefined {
  const packs = [
    { cellV: 4.2, chemistry: 'lipo' as const },
    { cellV: 4.35, chemistry: 'lihv' as const },
  ].map(({ cellV, chemistry }) => ({ cellV, chemistry, cells: Math.round(voltage / cellV) }));
  const pack = packs.find(({ cells, cellV }) => cells > 0 && Math.abs(cells * cellV - voltage) < 0.051);
  return pack && { cells: pack.cells, chemistry: pack.chemistry };
}

/** In English, German and French. */
const MONTHS = 'jan feb|fév mar|mär|mrz apr|avr may|mai jun|juin jul|juil aug|aoû sep oct|okt nov dec|dez|déc'
  .split(' ')
  .map((starts) => new RegExp(`^(${starts})`, 'i'));
/** A spreadsheet counts days from here. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** The range "4-6" that a spreadsheet took for a date: 04-Jun, Apr-06, 2024-06-04, 4/6/2024, or a count of days. */
export function rangeOfDate(text: string): [number, number] | undefined {
  const worded = /^(?:(\d{1,2})[-./ ]{1,2}(\p{L}{3,9})\.?(?:[-. ]\d{2,4})?|(\p{L}{3,9})\.?[-/ ](\d{1,2}))$/u.exec(text);
  if (worded) {
    const month = MONTHS.findIndex((name) => name.test(worded[2] ?? worded[3])) + 1;
    return month > 0 ? [Number(worded[1] ?? worded[4]), month] : undefined;
  }
  const iso = /^[345]\d{4}$/.test(text) ? new Date(DAY_ZERO + Number(text) * 864e5).toISOString() : text;
  const match = /^20\d\d[-/](\d\d?)[-/](\d\d?)(?!\d)/.exec(iso) ?? /^(\d\d?)[-./](\d\d?)[-./]20\d\d(?!\d)/.exec(iso);
  return match ? [Number(match[1]), Number(match[2])] : undefined;
}

/** The pack whose nominal voltage this is, to the digit that a label prints. */
export function packOfVoltage(voltage: number, cells?: number): Pack | undefined {
  const cellVoltages: [Chemistry, number][] = [
    ['lipo', CHEMISTRIES.lipo.nominalCellV],
    ['lihv', CHEMISTRIES.lihv.nominalCellV],
    ['li-ion', CHEMISTRIES['li-ion'].nominalCellV],
    ['lihv', 3.85],
  ];
  for (const [chemistry, cellVoltage] of cellVoltages) {
    const count = cells ?? Math.round(voltage / cellVoltage);
    if (count > 0 && Math.abs(count * cellVoltage - voltage) < 0.051) return { cells: count, chemistry };
  }
  return undefined;
}

/** A name for what a file holds, from the file's own: without folder, ending, date or words such as "datasheet". */
export function nameOfFile(fileName: string): string {
  const stem = fileName.replace(/^.*[/\\]/, '').replace(/\.(csv|tsv|txt|dat|xlsx|md|html?)$/i, '');
  const words = stem.replace(/[-_ ](table|specs?|data-?sheet|20\d{6})(?![a-z\d])/gi, '').replaceAll('_', ' ');
  return words.trim() || 'Unnamed';
}

const DATE = /\d{1,4}([-./])\d{1,2}\1\d{1,4}/;
const HEADING = /^((technical|motor|product) )?(spec(ification)?s?|data( ?sheet)?|parameters?|details|values?)?:?$/i;

/** Of the part on a data sheet. Nearly every model has a number in its name, which headings such as "Report" lack. */
export function nameOfSheet(titles: readonly string[], fileName: string): string {
  const names = [
    ...titles.filter((title) => !HEADING.test(title) && !DATE.test(title)).reverse(),
    nameOfFile(fileName),
  ];
  return names.find((name) => /\d/.test(name)) ?? names[0];
}
