import { curvesOf } from '../../present/comparison/charts.ts';
import { ROW_GROUPS } from '../../present/comparison/groups.ts';
import { bestOf, isShown, type Cell } from '../../present/comparison/rows.ts';
import { Analyses } from '../../core/design/index.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { listOf } from '../../core/common/index.ts';
import { lineChart, lineSample } from './chart.ts';
import { designDetails, designOverview } from './design-section.ts';
import { markup, type Markup } from '../../present/markup.ts';
import { inkOf, STYLE } from './style.ts';

/** More columns than this do not fit on a page. */
export const MOST_REPORTED = 6;

interface Column {
  vehicle: Vehicle;
  name: string;
  ink: string;
}

function scoreTables(columns: Column[], units: UnitSystem): Markup {
  const cell = ({ text, tone }: Cell, isBest: boolean): Markup =>
    isBest
      ? markup`<td class="best ${tone}"><span class="star">★</span>&nbsp;${text}</td>`
      : markup`<td class="${tone}">${text}</td>`;
  const designs = columns.map(({ vehicle }) => new Analyses(vehicle));
  const bodies = ROW_GROUPS.flatMap((group) => {
    const rows = group.rows.flatMap(({ label, cell: cellOf }) => {
      const cells = designs.map((analyses) => cellOf(analyses, units));
      if (!isShown(group, cells)) return [];
      const best = bestOf(cells);
      return markup`<tr><th scope="row">${label}</th>${cells.map((one, column) => cell(one, best[column]))}</tr>\n`;
    });
    if (rows.length === 0) return [];
    return markup`<tbody><tr class="group"><th scope="rowgroup" colspan="${columns.length + 1}">${group.title}</th></tr>\n${rows}</tbody>`;
  });
  if (columns.length === 1)
    return markup`<div class="blocks">${bodies.map((body) => markup`<table>${body}</table>`)}</div>`;
  const heads = columns.map(
    ({ name, ink }) => markup`<th scope="col" style="border-bottom:2px solid ${ink}">${name}</th>`,
  );
  return markup`<table class="scores"><thead><tr><th scope="col" class="muted">★ the best of a row</th>${heads}</tr></thead>${bodies}</table>`;
}

function charts(columns: Column[], units: UnitSystem): Markup {
  const curves = columns.map(({ vehicle }) => curvesOf(vehicle));
  const figures = curves[0].map(({ title, help, x, y, needs }, index) => {
    const lines = columns.map(({ name, ink }, dash) => ({ name, ink, dash, points: curves[dash][index].points }));
    const absent = lines.filter(({ points }) => points.length === 0).map(({ name }) => name);
    return markup`<figure><figcaption><h3>${title}</h3></figcaption>
${absent.length < lines.length && markup`${lineChart(x, y, lines, units)}<p class="muted">${help}</p>`}
${absent.length > 0 && markup`<p class="muted">No curve for ${listOf(absent)}: that takes ${needs}.</p>`}</figure>`;
  });
  const legend = columns.map(({ name, ink }, dash) => markup`<span>${lineSample({ ink, dash })}${name}</span>`);
  return markup`${columns.length > 1 && markup`<div class="legend">${legend}</div>`}<div class="charts">${figures}</div>`;
}

/** Rows that share an explanation share an entry. */
function glossary(): Markup {
  const explained = ROW_GROUPS.flatMap(({ rows }) => rows).filter(({ help }) => help);
  const entries = [...Map.groupBy(explained, ({ help }) => help)].map(
    ([help, rows]) => markup`<div><dt>${rows.map(({ label }) => label).join('; ')}.</dt> <dd>${help}</dd></div>\n`,
  );
  return markup`<dl>${entries}</dl>`;
}

/**
 * One design in detail, or several side by side, as an HTML page that loads nothing and runs no script. `origin` says
 * what wrote it and when.
 */
export function writeReport(
  designs: { vehicle: Vehicle; colour: number }[],
  { units, origin }: { units: UnitSystem; origin: string },
): string {
  const columns = designs.map(({ vehicle, colour }) => ({
    vehicle,
    name: vehicle.design.name || 'Untitled',
    ink: inkOf(colour),
  }));
  const isSingle = columns.length === 1;
  const title = listOf(columns.map(({ name }) => name));
  const overviews = columns.map(
    ({ vehicle, name, ink }) =>
      markup`<h2 style="border-color:${ink}">${isSingle ? 'Overview' : name}</h2>${designOverview(vehicle, ink, units)}`,
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head><body><main>
<h1>${title}</h1>
<p class="muted">${origin}. These are predictions from the parts’ figures; check them on a thrust stand and in a tethered hover.</p>
${overviews}
<h2>Scores</h2>${scoreTables(columns, units)}
${isSingle && designDetails(columns[0].vehicle, units)}
<h2>Charts</h2>${charts(columns, units)}
<h2>What the figures mean</h2>${glossary()}
</main></body></html>
`.text;
}
