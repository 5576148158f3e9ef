import { expect, test } from 'vitest';
import { readLog } from '../../../src/formats/logs/read.ts';
import { bytesSource } from '../../../src/formats/logs/source.ts';

const logOf = (row) => {
  const rows = [57, 58, 59].map(row);
  return readLog(bytesSource(Buffer.from(['Time,Voltage (V),Current (A)', ...rows, ''].join('\n'))));
};

test.for([
  ['15/03/2024 13:00:#,24.5,18'],
  ['15.03.2024 13:00:#,24.5,18'],
  ['15 Mar 2024 1:00:# PM,24.5,18'],
  ['2024-03-15T13:00:#+01:00,24.5,18'],
  ['13:00:#,24.5 V,18000 mA'],
])('telemetry written as %s reads like the plain form', ([row]) => {
  const { channels, steps } = logOf((second) => `13:00:${second},24.5,18`).series;
  expect(channels.voltageV[0]).toBe(24.5);
  expect(logOf((second) => row.replace('#', second)).series).toMatchObject({ channels, steps });
});
