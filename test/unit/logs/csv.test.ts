import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { airborneSpans } from '../../../src/core/logs/airborne.ts';
import { steadyStretches } from '../../../src/core/logs/stretches.ts';
import { csvOf, readLogOf, sortieRows } from '../../support/logs.ts';

const clean = csvOf(sortieRows());

describe('CSV telemetry', () => {
  test('gives the flight, its charge and its steady stretches', () => {
    const log = readLogOf(clean, { window: { fromS: 20, toS: 30 } });
    expect(log.notes).toEqual([]);
    expect(log.usedAh).toBeCloseTo((5 + 240 + 400 + 360 + 340) / 3600, 4);
    expect(log.window).toMatchObject({ currentA: 20, voltageV: expect.closeTo(15.675, 4) });
    const airborne = airborneSpans(log);
    expect(airborne).toEqual([{ fromS: expect.closeTo(5, 0), toS: expect.closeTo(75, 0) }]);
    expect(steadyStretches(log.series, airborne)).toMatchObject([
      { kind: 'climb', climbMS: 2, currentA: 24 },
      { kind: 'hover', currentA: 20 },
      { kind: 'cruise', speedMS: 8, currentA: 18 },
      { kind: 'descent', climbMS: -1, currentA: 17 },
    ]);
  });

  test('reads alike in another encoding, separator and letter case', () => {
    const german = clean.toUpperCase().replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n');
    expect(readLogOf(iconv.encode(german, 'utf16le', { addBOM: true })).series).toEqual(readLogOf(clean).series);
  });

  test('takes other names and units, and says which units it assumed', () => {
    const rows = sortieRows().map(([t, v, a, north]) => [t * 1e6, v * 1000, a, north * 3.6, 40, 60]);
    const log = readLogOf(csvOf(rows, 'timestamp,battery_voltage_mv,Curr(A),GSpd(kmh),motor 1 (%),motor 2 (%)'));
    expect(log.series.channels.powerW?.[200]).toBeCloseTo(20 * 15.7);
    expect(log.series.channels.northMS?.[400]).toBe(8);
    expect(log.series.motors.map(({ output }) => output?.[9])).toEqual([0.4, 0.6]);
    expect(log.notes).toMatchObject([{ figures: { text: expect.stringContaining('read as µs') } }]);
  });

  test('skips damaged lines and stray times, and names the first', () => {
    const lines = clean.split('\n');
    lines[300] = 'ÿ#garbage';
    lines[400] = '99999999,16,20,0,0,0';
    const log = readLogOf(lines.join('\n'));
    expect(log.durationS).toBeCloseTo(79.9);
    expect(log.notes).toMatchObject([{ code: 'log-damaged', figures: { places: 2, firstLine: 301 } }]);
  });

  test('a long log gets longer steps, and the same means', () => {
    const log = readLogOf(csvOf(Array.from({ length: 12_000 }, (_, row) => [row / 2, 16, 10 + (row % 2)])));
    expect(log.series.stepS).toBe(0.8);
    expect(log.usedAh).toBeCloseTo((10.5 * 5999.5) / 3600, 6);
    expect(log.series.channels.voltageV?.every((voltage) => voltage === 16)).toBe(true);
  });

  test('refuses a table that is no log', () => {
    expect(() => readLogOf('model,kv\nA,900\nB,700\n')).toThrow(/no column holds the time/);
  });
});
