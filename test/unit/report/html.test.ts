import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bestOf } from '../../../src/present/comparison/rows.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { lineChart } from '../../../src/formats/report/chart.ts';
import { writeReport } from '../../../src/formats/report/report.ts';
import { workspace } from '../../support/cli.ts';
import { exampleFiles, hopelessDesigns, unusualDesigns } from '../../support/odd-designs.ts';

test('the command writes the figures that evaluate gives, in the units asked for', () => {
  const { run, json, path } = workspace();
  const files = exampleFiles.slice(2, 4);
  expect(run('report', ...files, '--out', 'out/both.html', '--imperial').status).toBe(0);
  const html = readFileSync(path('out/both.html'), 'utf8');
  for (const { name, acai, massKg, summary } of json('evaluate', ...files)) {
    for (const text of [name, summary, acai.toPrecision(3), `${(massKg / 0.45359237).toPrecision(3)} lb`])
      expect(html).toContain(text);
  }
  expect(html.match(/<figure>/g)).toHaveLength(6);
  expect(html).not.toMatch(/<script|<link|<img|href=|src=|url\(/);
});

test('the command does not write over a design, nor take more than fit on a page', () => {
  const { run } = workspace();
  expect(run('report', exampleFiles[0], '--out', 'design.json')).toMatchObject({ status: 2, stderr: /end in \.html/ });
  expect(run('report', ...exampleFiles, exampleFiles[0], '--out', 'a.html').stderr).toContain('at most 6');
});

test.each([...hopelessDesigns, ...unusualDesigns].map((design) => [design.name, design]))(
  '%s has a report',
  (name, design) => {
    const html = writeReport([{ vehicle: resolveVehicle(design), colour: 0 }], { units: 'metric', origin: 'Test' });
    expect(html).toContain(`<h1>${name}</h1>`);
    expect(html).not.toMatch(/NaN|Infinity|undefined|\[object/);
  },
);

test('a chart puts a point where its ticks say, on linear and logarithmic axes', () => {
  const points = [1, 10, 100].map((x) => ({ x, y: x / 1000 }));
  const x = { title: 'x', logarithmic: true };
  const svg = lineChart(x, { title: 'y', quantity: 'mass', min: 0 }, [{ ink: 'red', dash: 0, points }], 'metric').text;
  const tickX = /<text x="([\d.]+)" y="192">10</.exec(svg)[1];
  const tickY = /<text x="51" y="([\d.]+)">100</.exec(svg)[1] - 4;
  expect(svg).toContain('y (g)');
  expect(svg).toMatch(new RegExp(`L${tickX} [\\d.]+L390 ${tickY}"`));
});

test('cells that read alike tie for the best of a row', () => {
  const cells = (...pairs) => pairs.map(([text, merit]) => ({ text, merit }));
  expect(bestOf(cells(['33.2', 33.21], ['33.2', 33.18], ['30', 30], ['–', null]))).toEqual([true, true, false, false]);
  expect(bestOf(cells(['33.2', 33.21], ['33.2', 33.18]))).toEqual([false, false]);
  expect(bestOf([undefined, ...cells(['–', null])])).toEqual([false, false]);
});
