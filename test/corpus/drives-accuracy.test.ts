import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cellErrors, cellTable } from '../../scripts/propulsion/cells.ts';
import { ductedHovers, ductTable, pairRatios, pairTable } from '../../scripts/propulsion/pairs-and-ducts.ts';
import { smallDriveErrors, smallDriveTable } from '../../scripts/propulsion/small-drives.ts';
import { median } from '../../src/core/math/index.ts';
import { needShared, sharedPath } from '../support/shared.ts';

const folder = sharedPath('data');
const medianSize = (groups, name) =>
  median(groups.filter((group) => name.test(group.name)).flatMap(({ errors }) => errors.map(Math.abs)));

test('pairs, small drives, cells and ducts stay near their measurements', (context) => {
  needShared(context);
  for (const { measured, predicted } of pairRatios(folder)) expect(Math.abs(predicted - measured)).toBeLessThan(0.03);
  expect(medianSize(smallDriveErrors(folder), /fitted to it/)).toBeLessThan(0.15);
  expect(medianSize(cellErrors(folder), /30Q|P42A/)).toBeLessThan(0.05);
  expect(medianSize(cellErrors(folder), /pouch|LiPo/)).toBeLessThan(0.05);
  const { claimed, ducted } = ductedHovers(folder).find(({ name }) => name === 'DJI Avata 2');
  expect(Math.abs(ducted / claimed - 1)).toBeLessThan(0.1);
});

test('by the figures that the docs give', (context) => {
  needShared(context);
  const page = readFileSync(new URL('../../docs/accuracy.md', import.meta.url), 'utf8').replaceAll(/ +/g, ' ');
  for (const table of [pairTable, smallDriveTable, cellTable, ductTable]) {
    for (const row of table(folder)[1]) expect(page).toContain(`| ${row.join(' | ')} |`);
  }
});
