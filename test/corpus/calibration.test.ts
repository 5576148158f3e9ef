import { expect, test } from 'vitest';
import { acrossMasses } from '../../scripts/flight/across-masses.ts';
import { outlined, readFlightData } from '../../scripts/flight/data.ts';
import { heldOut } from '../../scripts/flight/held-out.ts';
import { readTables } from '../../scripts/propulsion/data.ts';
import { readLog } from '../../src/formats/logs/read.ts';
import { withFileSource } from '../../src/formats/logs/source.ts';
import { calibrationTasks } from '../../src/service/calibration/tasks.ts';
import { needShared, sharedPath } from '../support/shared.ts';

test('calibrated at one mass, the Matrice 100 is within 3 % at the other, on constants that never saw it', (context) => {
  needShared(context);
  const data = readFlightData(sharedPath('data'), readTables(sharedPath('data')));
  const rows = acrossMasses(data.matrice, heldOut(data).aircraft('Matrice 100'));
  expect(rows.map(({ toKg }) => toKg).sort()).toEqual([3.68, 3.93]);
  for (const { after } of rows) expect(after).toBeLessThan(0.03);
});

function fitOn(name, outline) {
  const log = withFileSource(sharedPath(`flight/logs/${name}`), (source) => readLog(source));
  const { design } = outlined(outline);
  return calibrationTasks['calibration.fit'].run({ design, flights: [{ name, massKg: outline.massKg, log }] });
}

test('a real log whose current is noise is refused', (context) => {
  needShared(context);
  const fit = fitOn('px4-1.16-quad-hover.ulg', { massKg: 1.5, diameterIn: 10, cells: 4, capacityAh: 5 });
  expect(fit.calibration).toBeNull();
  expect(fit.flights[0].bars.map(({ code }) => code)).toEqual(['current-implausible']);
});
