import { METRICS } from '../../core/design/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import type { FigureEffect, Uncertainty } from '../../core/studies/index.ts';
import { scaleOf } from '../chart-scale.ts';
import type { TextColumn } from '../columns.ts';
import { BYTE_ORDER_MARK, writeCsv } from '../csv.ts';
import { formatMetric } from '../design/metrics.ts';
import { markup } from '../markup.ts';
import { describeInput } from './inputs.ts';
import { CHARACTER_WIDTH, onSheet, type Picture, type Sheet } from './picture.ts';
import { lowered } from './wording.ts';

const MODEL_ERRORS: Record<string, string> = {
  power: 'Power of motor and propeller',
  thrust: 'Greatest thrust',
  inertia: 'Inertia',
};

const figureName = ({ key }: FigureEffect): string =>
  MODEL_ERRORS[key] ?? describeInput(key).name.replace(/^Frame body/, 'Frame');

const REMEDIES: [RegExp, string][] = [
  [/^(power|thrust)$|noLoad|motor\.resistance|maxCurrent/, 'Run the motor and propeller on a thrust stand'],
  [/^inertia$/, 'Take it from CAD, or swing the aircraft on two wires'],
  [/assKg/, 'Weigh it'],
  [/battery\.resistance/, 'Read it off a charger, or a flight log'],
  [/dragArea/, 'Calibrate on the log of a fast flight'],
  [/./, 'Ask the maker'],
];
const remedyOf = ({ key }: FigureEffect): string => REMEDIES.find(([pattern]) => pattern.test(key))?.[1] ?? '';

function spanOf({ key, low, high }: FigureEffect, units: UnitSystem): string {
  const quantity = key in MODEL_ERRORS ? 'percent' : describeInput(key).quantity;
  return [low, high].map((value) => formatQuantity(value, quantity, units, 2)).join(' to ');
}

export const uncertaintyTitle = ({ metric }: Uncertainty): string =>
  `What ${lowered(METRICS[metric].name)} is most sensitive to`;

export function uncertaintyVerdict({ metric, value, effects: [first] }: Uncertainty, units: UnitSystem): string {
  const name = lowered(METRICS[metric].name);
  if (value === null) return `This design has no figure for ${name}.`;
  if (!first) return `No estimated figure bears on ${name}.`;
  const ends = [first.atLow, first.atHigh].sort((a, b) => (a ?? 0) - (b ?? 0));
  const [least, most] = ends.map((end) => (end === null ? 'none' : formatMetric(metric, end, units)));
  return `${figureName(first)} matters most: it could put ${name} anywhere from ${least} to ${most}. ${remedyOf(first)}.`;
}

export const effectColumns = ({ metric }: Uncertainty, units: UnitSystem): TextColumn<FigureEffect>[] => [
  { header: 'Uncertain figure', text: figureName },
  { header: 'Likely', value: (effect) => spanOf(effect, units) },
  { header: 'If low', value: ({ atLow }) => formatMetric(metric, atLow, units) },
  { header: 'If high', value: ({ atHigh }) => formatMetric(metric, atHigh, units) },
  { header: 'To settle it', text: remedyOf },
];

export const uncertaintyCsv = ({ metric, effects }: Uncertainty): string =>
  BYTE_ORDER_MARK +
  writeCsv([
    [
      'Figure',
      'Key',
      'Low (SI)',
      'High (SI)',
      `${METRICS[metric].name} if low (SI)`,
      `${METRICS[metric].name} if high (SI)`,
    ],
    ...effects.map((it) => [figureName(it), it.key, it.low, it.high, it.atLow, it.atHigh]),
  ]);

const ROW_HEIGHT = 26;

/** A bar for each figure, from the expected value to those at its two ends. The bar of its low end is hollow. */
export function drawUncertainty(uncertainty: Uncertainty, sheet: Sheet): Picture {
  const { metric, effects } = uncertainty;
  const { width, palette, units } = sheet;
  const value = uncertainty.value ?? 0;
  const left = 24 + CHARACTER_WIDTH * Math.max(0, ...effects.map((effect) => figureName(effect).length));
  const bottom = 8 + ROW_HEIGHT * effects.length;
  const ends = [value, ...effects.flatMap(({ atLow, atHigh }) => [atLow ?? value, atHigh ?? value])];
  const axis = { title: METRICS[metric].name, quantity: METRICS[metric].quantity };
  const x = scaleOf(axis, ends, [left + 8, width - 24], units, 8);
  const paint = (isLow: boolean) =>
    markup`fill="${palette.series(0)}" fill-opacity="${isLow ? 0.15 : 1}" stroke="${palette.series(0)}"`;
  const bar = (end: number | null, top: number, isLow: boolean) => {
    const [from, to] = [x.pixel(value), x.pixel(end ?? value)].sort((a, b) => a - b);
    return markup`<rect x="${from}" y="${top + 5}" width="${to - from}" height="${ROW_HEIGHT - 10}" ${paint(isLow)}/>`;
  };
  const rows = effects.map((effect, row) => {
    const top = 8 + row * ROW_HEIGHT;
    return markup`<text x="${left}" y="${top + 17}" text-anchor="end" fill="${palette.text}">${figureName(effect)}</text>${bar(effect.atHigh, top, false)}${bar(effect.atLow, top, true)}`;
  });
  const key = (across: number, isLow: boolean) =>
    markup`<rect x="${across}" y="${bottom + 44}" width="20" height="10" ${paint(isLow)}/><text x="${across + 26}" y="${bottom + 53}">If the figure is ${isLow ? 'low' : 'high'}</text>`;
  const drawing = markup`<path stroke="${palette.grid}" d="${x.ticks.map(({ pixel }) => markup`M${pixel} 4V${bottom}`)}"/>
${rows}<path stroke="${palette.text}" d="M${x.pixel(value)} 4V${bottom}"/>
<g text-anchor="middle">${x.ticks.map(({ text, pixel }) => markup`<text x="${pixel}" y="${bottom + 16}">${text}</text>`)}
<text x="${(left + width) / 2}" y="${bottom + 34}">${x.title}</text></g>${key(left + 8, true)}${key(left + 160, false)}`;
  return onSheet(sheet, bottom + 64, uncertaintyTitle(uncertainty), drawing);
}
