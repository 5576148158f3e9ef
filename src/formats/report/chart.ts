/** Line charts as plain SVG, so that a report needs no script and prints sharply. */
import { scaleOf } from '../../present/chart-scale.ts';
import { DASHES, type Axis, type Point } from '../../present/chart.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { markup, type Markup } from '../../present/markup.ts';

export interface Line {
  ink: string;
  /** Index of a dash pattern. */
  dash: number;
  points: readonly Point[];
}

const [WIDTH, HEIGHT] = [400, 215];
const PLOT = { left: 56, right: WIDTH - 10, top: 8, bottom: HEIGHT - 38 };

const stroke = ({ ink, dash }: Omit<Line, 'points'>): Markup =>
  markup`fill="none" stroke="${ink}" stroke-width="1.8" stroke-dasharray="${DASHES[dash % DASHES.length].join(' ') || 'none'}"`;

export const lineSample = (line: Omit<Line, 'points'>): Markup =>
  markup`<svg viewBox="0 0 28 6" aria-hidden="true"><path d="M0 3H28" ${stroke(line)}/></svg>`;

/** At least one line must have points. */
export function lineChart(xAxis: Axis, yAxis: Axis, lines: readonly Line[], units: UnitSystem): Markup {
  const { left, right, top, bottom } = PLOT;
  const all = lines.flatMap(({ points }) => points);
  const x = scaleOf(
    xAxis,
    all.map((point) => point.x),
    [left, right],
    units,
  );
  const y = scaleOf(
    yAxis,
    all.flatMap((point) => point.y ?? []),
    [bottom, top],
    units,
  );
  const path = ({ points }: Line): Markup[] =>
    points.map((point, index) =>
      point.y === null
        ? markup``
        : markup`${points[index - 1]?.y == null ? 'M' : 'L'}${x.pixel(point.x)} ${y.pixel(point.y)}`,
    );
  return markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${y.title} against ${x.title}">
<path stroke="#e1e4e9" d="${x.ticks.map(({ pixel }) => markup`M${pixel} ${top}V${bottom}`)}${y.ticks.map(({ pixel }) => markup`M${left} ${pixel}H${right}`)}"/>
<path fill="none" stroke="#c2c8d1" d="M${left} ${top}V${bottom}H${right}"/>
<g text-anchor="middle">${x.ticks.map(({ text, pixel }) => markup`<text x="${pixel}" y="${bottom + 15}">${text}</text>`)}
<text x="${(left + right) / 2}" y="${HEIGHT - 6}">${x.title}</text>
<text transform="translate(10 ${(top + bottom) / 2}) rotate(-90)">${y.title}</text></g>
<g text-anchor="end">${y.ticks.map(({ text, pixel }) => markup`<text x="${left - 5}" y="${pixel + 4}">${text}</text>`)}</g>
${lines.map((line) => markup`<path d="${path(line)}" ${stroke(line)}/>`)}</svg>`;
}
