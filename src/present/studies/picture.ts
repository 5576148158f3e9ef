/** Studies as SVG, the same in the window and in a saved file. */
import type { UnitSystem } from '../../core/math/index.ts';
import { scaleOf } from '../chart-scale.ts';
import { DASHES } from '../chart.ts';
import { markup, type Markup } from '../markup.ts';
import type { PlotLine, StudyPlot, XY } from './plot.ts';

export interface Palette {
  surface: string;
  text: string;
  muted: string;
  grid: string;
  bad: string;
  series(index: number): string;
}

export interface Sheet {
  width: number;
  palette: Palette;
  units: UnitSystem;
  /** For a picture that stands alone. */
  title?: string;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

/** [px] */
export const CHARACTER_WIDTH = 6.4;
export const LINE_HEIGHT = 18;
const TITLE_HEIGHT = 30;

/** Puts a drawing of this height on the sheet, under its title. */
export function onSheet({ width, palette, title }: Sheet, height: number, label: string, drawing: Markup): Picture {
  const top = title ? TITLE_HEIGHT : 0;
  const svg =
    markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height + top}" viewBox="0 ${-top} ${width} ${height + top}" role="img" aria-label="${label}" font-family="'Inter Variable', system-ui, sans-serif" font-size="11.5" fill="${palette.muted}">
${title && markup`<rect y="${-top}" width="${width}" height="${height + top}" fill="${palette.surface}"/><text x="12" y="-9" font-size="14" font-weight="600" fill="${palette.text}">${title}</text>`}
${drawing}</svg>`.text;
  return { svg, width, height: height + top };
}

type Entry = [name: string, sample: Markup];

function legendOf(entries: Entry[], left: number, top: number, width: number): { drawing: Markup; height: number } {
  let [x, y] = [left, top];
  const drawn = entries.map(([name, sample]) => {
    const length = 44 + CHARACTER_WIDTH * name.length;
    if (x > left && x + length > width) [x, y] = [left, y + LINE_HEIGHT];
    x += length;
    return markup`<g transform="translate(${x - length} ${y})">${sample}<text x="28" y="4">${name}</text></g>`;
  });
  return { drawing: markup`${drawn}`, height: y - top + LINE_HEIGHT };
}

const pathOf = (points: (XY | null)[]): Markup[] =>
  points.map((point, index) => markup`${point && markup`${points[index - 1] ? 'L' : 'M'}${point[0]} ${point[1]}`}`);

/** `pixelOf` places a plot's point on the picture. */
export function drawStudy(plot: StudyPlot, plotHeight: number, sheet: Sheet): Picture & { pixelOf(at: XY): XY } {
  const { width, palette, units } = sheet;
  const [left, right, top, bottom] = [62, width - 16, 12, plotHeight - (plot.x ? 40 : 12)];
  const all = [...plot.spots.map(({ at }) => at), ...(plot.spots.length > 0 ? [] : [[0, 0]])];
  const inset = !plot.x ? 64 : plot.x.min === undefined ? 14 : 0;
  const rise = plot.y.min === undefined && plot.isScatter ? 14 : 0;
  const x = scaleOf(
    plot.x ?? { title: '' },
    all.map((at) => at[0]),
    [left + inset, right - inset],
    units,
    8,
  );
  const y = scaleOf(
    plot.y,
    all.map((at) => at[1]),
    [bottom - rise, top + rise],
    units,
    7,
  );
  const pixelOf = (at: XY): XY => [x.pixel(at[0]), y.pixel(at[1])];
  const xTicks = plot.x ? x.ticks : [];

  const names = [...new Set(plot.lines.map(({ name }) => name))];
  const boundaries = [...new Set(plot.lines.flatMap(({ name, isBoundary }) => (isBoundary ? name : [])))];
  const inkOf = (name: string): string => palette.series(names.indexOf(name));
  const stroke = (name: string): Markup => {
    const boundary = boundaries.indexOf(name);
    const dash = boundary < 0 ? [] : DASHES[1 + (boundary % (DASHES.length - 1))];
    return markup`fill="none" stroke="${inkOf(name)}" stroke-width="${boundary < 0 ? 1.75 : 2.25}" stroke-linejoin="round" stroke-dasharray="${dash.join(' ') || 'none'}"`;
  };
  const halo = markup`stroke="${palette.surface}" stroke-width="3" stroke-linejoin="round" paint-order="stroke"`;

  function labelOf({ name, points, label }: PlotLine): Markup | false {
    const pixels = points.flatMap((at) => (at ? [pixelOf(at)] : []));
    if (!label || pixels.length < 2) return false;
    const [start, end] = [pixels[0], pixels[pixels.length - 1]];
    const way = label.at === 'middle' ? 0 : Math.sign(end[0] - start[0]);
    const at = label.at === 'middle' ? pixels[pixels.length >> 1] : end;
    const across = way ? at[0] + 5 * way : Math.min(Math.max(at[0], left + 26), right - 26);
    const down = way
      ? at[1] + 4 + 7 * Math.sign(end[1] - start[1])
      : Math.min(Math.max(at[1] + 4, top + 10), bottom - 4);
    return markup`<text x="${across}" y="${down}" text-anchor="${['end', 'middle', 'start'][way + 1]}" fill="${inkOf(name)}" ${halo}>${label.text}</text>`;
  }

  const dot = ([across, down]: XY, misses: boolean): Markup =>
    misses
      ? markup`<path d="M${across - 3} ${down - 3}l6 6m0 -6l-6 6" stroke="${palette.bad}" stroke-width="1.3"/>`
      : markup`<circle cx="${across}" cy="${down}" r="3.2" fill="${palette.series(0)}"/>`;
  const dotted = plot.isScatter ? plot.spots.filter(({ misses }) => misses || names.length === 0) : [];
  const shade = markup`fill="${palette.bad}" fill-opacity="0.11"`;
  const ring = ([across, down]: XY): Markup =>
    markup`<circle cx="${across}" cy="${down}" r="5.5" fill="none" stroke="${palette.text}" stroke-width="2"/>`;
  const entries: (Entry | false)[] = [
    ...names.map((name): Entry => [name, markup`<path d="M0 0H22" ${stroke(name)}/>`]),
    dotted.some(({ misses }) => !misses) && ['Within the limits', dot([14, 0], false)],
    dotted.some(({ misses }) => misses) && ['Past a limit', dot([14, 0], true)],
    plot.shaded.length > 0 && ['Past a limit', markup`<rect y="-6" width="22" height="12" ${shade}/>`],
    plot.now !== null && ['Now', ring([14, 0])],
  ];
  const legend = legendOf(
    entries.filter((entry) => entry !== false),
    left,
    plotHeight + 10,
    width,
  );

  const drawing = markup`<path stroke="${palette.grid}" d="${xTicks.map(({ pixel }) => markup`M${pixel} ${top}V${bottom}`)}${y.ticks.map(({ pixel }) => markup`M${left} ${pixel}H${right}`)}"/>
<g text-anchor="middle">${xTicks.map(({ text, pixel }) => markup`<text x="${pixel}" y="${bottom + 16}">${text}</text>`)}
<text x="${(left + right) / 2}" y="${bottom + 34}">${x.title}</text>
<text transform="translate(16 ${(top + bottom) / 2}) rotate(-90)">${y.title}</text></g>
<g text-anchor="end">${y.ticks.map(({ text, pixel }) => markup`<text x="${left - 6}" y="${pixel + 4}">${text}</text>`)}</g>
<path ${shade} d="${plot.shaded.map((polygon) => markup`${pathOf(polygon.map(pixelOf))}Z`)}"/>
${plot.lines.map(({ name, points }) => markup`<path d="${pathOf(points.map((at) => at && pixelOf(at)))}" ${stroke(name)}/>`)}
${dotted.map(({ at, misses }) => dot(pixelOf(at), misses))}
${plot.lines.map(labelOf)}${plot.now && ring(pixelOf(plot.now))}
${legend.drawing}`;
  const label = plot.x ? `${y.title} against ${x.title}` : `Carpet plot of ${y.title}`;
  return { ...onSheet(sheet, plotHeight + legend.height + 6, label, drawing), pixelOf };
}
