import { expect, test } from 'vitest';
import { propulsionWarnings } from '../../../src/core/vehicle/propulsion-warnings.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { addMessages, warningMessage } from '../../../src/present/warnings.ts';
import { ringDesign } from '../../support/designs.ts';
import { benchRunLike, INCH, PROPELLER, quad } from './designs.ts';

function warningsOf(design) {
  const vehicle = resolveVehicle(design);
  return addMessages(propulsionWarnings(vehicle, hoverTrim(vehicle)?.thrusts ?? null));
}

const table = [2000, 4000].map((rpm) => ({ rpm, ct: 0.095, cp: 0.033 }));

test.for(['quad-x', 'x8', 'quad-central-coaxial', 'hexa-fully-actuated'])('a sound %s has no warning', (frame) => {
  expect(warningsOf(quad({ frame }))).toEqual([]);
});

test.for([
  ['motor-current', 'caution', { motor: { maxCurrentA: 16 } }, /At full throttle.*limit of 16.0 A.*smaller/],
  ['motor-current', 'danger', { motor: { maxCurrentA: 10 } }, /limit of 10.0 A/],
  [
    'motor-current',
    'danger',
    { motor: { maxCurrentA: undefined }, battery: { cellsInSeries: 8 } },
    /an estimated limit/,
  ],
  ['motor-power', 'danger', { motor: { maxPowerW: 150 } }, /limit of 150 W/],
  [
    'motor-temperature',
    'danger',
    { motor: { massKg: 0.04, resistanceOhm: 0.3 }, massKg: 3, battery: { cellsInSeries: 6 } },
    /In hover.*°C/,
  ],
  ['esc-current', 'danger', { esc: { continuousCurrentA: 12 } }, /ESC of at least 20 A/],
  ['esc-current', 'caution', { esc: { continuousCurrentA: 12, burstCurrentA: 25 } }, /rating of 12.0 A/],
  ['battery-current', 'danger', { battery: { continuousC: 5 } }, /rating of 5.0 C/],
  ['cell-count', 'danger', { motor: { cellsMax: 3 } }, /4S.*motor takes at most 3S/],
  ['cell-count', 'caution', { motor: { cellsMin: 6 } }, /at least 6S/],
  ['cell-count', 'danger', { esc: { maxVoltageV: 17 }, battery: { chemistry: 'lihv' } }, /17.4 V.*at most 17 V/],
  ['propeller-overlap', 'danger', { radiusM: 0.2 / Math.SQRT2 }, /overlap by 54.0 mm, as do 3 more pairs.*Lengthen/],
  ['tip-speed', 'caution', { battery: { cellsInSeries: 12 } }, /Mach 0\.[78]/],
  ['stall', 'caution', { propeller: { pitchM: 10 * INCH } }, /pitch under 6.0 in/],
  ['low-thrust-to-weight', 'caution', { massKg: 3.3 }, /take off \d+ g/],
  ['low-thrust-to-weight', 'danger', { massKg: 4 }, /only 1\.1\d times/],
  ['tired-pack', 'danger', { massKg: 4.46 }, /of its charge left, before the reserve of 20 %/],
  ['tired-pack', 'danger', { battery: { resistanceOhm: 0.23 } }, /cut-off voltage/],
  ['battery-sag', 'caution', { battery: { resistanceOhm: 0.08 } }, /sags to 2\.\d\d V a cell, below the 3.00 V/],
  ['outside-data', 'note', { propeller: { blades: 7, model: 'size' } }, /blade count/],
  ['outside-data', 'note', { propeller: { points: table } }, /from 2000 to 4000 rpm/],
  ['outside-data', 'note', { propeller: { model: 'du-quan' } }, /Du and Quan/],
  ['outside-data', 'note', { motor: { massKg: 3 } }, /weighs 3.00 kg/],
  ['cold-pack', 'caution', { environment: { temperatureC: -10 } }, /Keep it warm/],
  ['doubtful-figure', 'caution', { propeller: { cp: PROPELLER.cp / (2 * Math.PI) } }, /figure of merit of 4.4/],
  ['doubtful-figure', 'caution', { propeller: { ct: 0.012, cp: 0.0014 } }, /CT of 0.012/],
  ['doubtful-figure', 'caution', { propeller: { pitchM: 4.5 } }, /18 times its diameter/],
  ['doubtful-figure', 'caution', { motor: { resistanceOhm: 0.000115 } }, /units of its resistance/],
  ['doubtful-figure', 'caution', { battery: { capacityAh: 850 } }, /Wh\/kg/],
  ['bench-run-unused', 'caution', { benchRun: { points: [{ thrustN: 500, rpm: 5000 }] } }, /Check its units/],
])('%s, %s: %j', ([code, severity, changes, message]) => {
  expect(warningsOf(quad(changes))).toContainEqual(
    expect.objectContaining({ code, severity, message: expect.stringMatching(message) }),
  );
});

test.for([
  [{ massKg: 3.3 }, /take off [\d.]+ (oz|lb)/],
  [{ radiusM: 0.2 / Math.SQRT2 }, /overlap by 2.13 in/],
  [{ environment: { temperatureC: -10 } }, /as cold as the air, 14 °F/],
])("a warning follows the reader's units: %j", ([changes, message]) => {
  expect(warningsOf(quad(changes)).map((warning) => warningMessage(warning, 'imperial'))).toContainEqual(
    expect.stringMatching(message),
  );
});

test('an ESC rated for exactly the full voltage is in range, and flying to empty is no tired pack', () => {
  expect(warningsOf(quad({ esc: { maxVoltageV: 16.8 }, operation: { reserveFraction: 0 } }))).toEqual([]);
});

test('a warning names the rotors when it is not about all of them', () => {
  const design = quad({ frame: 'quad-central-coaxial' });
  design.propulsors.central.esc.continuousCurrentA = 8;
  expect(warningsOf(design)).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/on rotors 5 and 6/) }),
  ]);
});

test('electric rotors are checked beside ideal ones, under their own numbers', () => {
  const design = quad({ frame: 'quad-central-coaxial', esc: { cellsMax: 3, continuousCurrentA: 8 } });
  design.propulsors.main = { kind: 'ideal', maxThrustN: 8, torqueRatioM: 0.02, timeConstantS: 0.05 };
  expect(warningsOf(design)).toMatchObject(
    ['cell-count', 'esc-current'].map((code) => ({ code, message: expect.stringMatching(/on rotors 5 and 6/) })),
  );
});

test('a thrust-stand run that is much better than its parts is pointed out', () => {
  expect(warningsOf(quad({ benchRun: benchRunLike({ powerFactor: 0.95 }) }))).toEqual([]);
  expect(warningsOf(quad({ benchRun: benchRunLike({ powerFactor: 0.85 }) }))).toMatchObject([
    { code: 'optimistic-run', message: expect.stringMatching(/15 % less hover power/) },
  ]);
});

test('propellers at different heights overlap without striking', () => {
  const design = quad({ radiusM: 0.16 });
  for (const rotor of design.rotors) rotor.positionM[2] = rotor.spin === 'cw' ? 0.03 : 0;
  expect(warningsOf(design)).toMatchObject([{ code: 'propeller-overlap', severity: 'caution' }]);
});

test('ideal propulsors are judged on thrust alone', () => {
  expect(warningsOf(ringDesign('PNPNPN'))).toEqual([]);
  expect(warningsOf(ringDesign('PNPNPN', { maxThrustN: 3.5 }))).toMatchObject([{ code: 'low-thrust-to-weight' }]);
});
