import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { dataflashOf, hoverFlight } from '../../support/log-writers.ts';

const hexa = Buffer.concat(
  dataflashOf(
    hoverFlight((time) => (time < 115 ? Array(6).fill(0.5) : [1, 0.1, 0.7, 0.7, 0.7, 0.7])),
    { FRAME_CLASS: 2 },
  ),
);

test('log gives what the flight shows, and a design that the other commands take', () => {
  const { write, json } = workspace();
  const flags = ['--from', '105', '--to', '110', '--mass', '2kg', '--wheelbase', '550mm', '--out', 'flown.json'];
  const result = json('log', write('hexa.bin', hexa), ...flags);
  const means = { voltageV: expect.closeTo(15.6), currentA: 20, powerW: expect.closeTo(312) };
  expect(result).toMatchObject({
    ...{ format: 'DataFlash binary', firmware: 'ArduCopter V4.6.0', simulated: false, motorCount: 6, airborneS: 20 },
    ...{ durationS: expect.closeTo(25.95), usedAh: expect.closeTo(403 / 3600, 4) },
    hover: { fromS: expect.any(Number), toS: expect.any(Number), ...means },
    window: { fromS: 105, toS: 110, ...means },
  });
  expect(result.findings[0]).toMatchObject({ code: 'motor-stopped', severity: 'danger', motor: 1, timeS: 115 });
  expect(result.findings[0].message).toMatch(/^Motor 1 stopped giving thrust at 115.0 s/);
  expect(json('check', 'flown.json', 'hexa.bin').verdict).not.toBe('unsafe');
});

test('bad requests exit with 2, and import points to the log command', () => {
  const { write, run } = workspace();
  write('hexa.bin', hexa);
  for (const [words, message] of [
    [['import', 'hexa.bin'], /flight log.*rotorsmith log hexa.bin\n.*rotorsmith calibrate/],
    [['log', 'absent.ulg'], /absent.ulg: there is no such file/],
    [['log', 'hexa.bin', '--out', 'a.json'], /needs --mass and --wheelbase/],
    [['log', 'hexa.bin', '--from', '1', '--to', '5'], /runs from 100.0 s to 126.0 s/],
  ]) {
    expect(run(...words)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
});
