import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { evaluateVehicle } from '../../src/core/design/evaluate.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { readBoard } from '../../src/formats/autopilots/read.ts';
import { readImport } from '../../src/formats/import.ts';
import { needShared, sharedPath } from '../support/shared.ts';
import { exported, imported, layoutOf } from '../unit/autopilots/fleet.ts';

const tables = () => JSON.parse(readFileSync(sharedPath('autopilots/frames.json'), 'utf8'));

/** An equal-arm Y has the same normalised factors as one at the tables' 56.3 or 63.4 degrees. */
function expectTable(text, motors, name, toleranceDeg = /Y6/.test(name) ? 4 : 0.6) {
  const { rotors } = imported(text).design;
  expect(rotors, name).toHaveLength(motors.length);
  motors.forEach(({ angleDeg, spin }, index) => {
    const [x, y] = rotors[index].positionM;
    const off = Math.abs((((Math.atan2(y, x) * 180) / Math.PI - angleDeg + 540) % 360) - 180);
    if (angleDeg !== null) expect(off, `${name}, motor ${index + 1}`).toBeLessThan(toleranceDeg);
    if (spin) expect(rotors[index].spin, `${name}, motor ${index + 1}`).toBe(spin.toLowerCase());
  });
}

it("imports each of ArduPilot's frames to its table", (context) => {
  needShared(context);
  for (const { frameClass, frameType, className, typeName, motors } of tables().ardupilot) {
    const text = `FRAME_CLASS,${frameClass}\nFRAME_TYPE,${frameType ?? 1}`;
    // The table has both rotors of a V-tail on the centre line, where they cannot be.
    expectTable(text, motors, `${className} ${typeName}`, /TAIL/.test(typeName) ? 21 : undefined);
    const read = readBoard({ name: '', text }).motors;
    expect(read.map(({ testOrder }) => testOrder)).toEqual(motors.map(({ testOrder }) => testOrder));
    const largest = [1, 2, 3].map((axis) => Math.max(...read.map(({ factors }) => Math.abs(factors[axis]))) || 1);
    read.forEach(({ factors, position }, motor) => {
      const { normalised, layer } = motors[motor];
      normalised.forEach((factor, axis) => expect(factors[axis + 1] / largest[axis] / 2).toBeCloseTo(factor, 2));
      if (layer) expect(position[2] < 0 ? 'top' : 'bottom').toBe(layer);
    });
  }
});

it("imports each of PX4's airframes to its table, from its values and from its number alone", (context) => {
  needShared(context);
  for (const { sysAutostart, simulationOnly, caAirframe, otherParams, rotors, name } of tables().px4) {
    const values = rotors.flatMap(({ index, position: [PX, PY, PZ], axis: [AX, AY, AZ], ct: CT, km: KM }) =>
      Object.entries({ PX, PY, PZ, AX, AY, AZ, CT, KM }).map(([field, value]) => [`CA_ROTOR${index}_${field}`, value]),
    );
    const text = [
      ...Object.entries({ CA_AIRFRAME: caAirframe, CA_ROTOR_COUNT: rotors.length, ...otherParams }),
      ...values,
    ]
      .map(([key, value]) => `param set-default ${key} ${value}`)
      .join('\n');
    const ambiguous = simulationOnly && sysAutostart === 4001;
    for (const source of ambiguous ? [text] : [text, `1\t1\tSYS_AUTOSTART\t${sysAutostart}\t6`]) {
      expectTable(source, rotors, name);
      imported(source).design.rotors.forEach(({ positionM }, rotor) => {
        positionM.forEach((value, axis) => expect(value, name).toBeCloseTo(rotors[rotor].position[axis], 5));
      });
    }
  }
});

it("imports each of Betaflight's and INAV's mixers to its table, by name and by rows", (context) => {
  needShared(context);
  for (const { betaflightMixer: name, motors } of tables().betaflightInav) {
    const rows = motors
      .map(({ index, mmix }) => `mmix ${index} ${mmix.map((weight) => weight.toFixed(3)).join(' ')}`)
      .join('\n');
    for (const text of [
      `mixer ${name}`,
      `mixer CUSTOM\nmmix load ${name}`,
      `mixer CUSTOM\n${rows}`,
      `# INAV/X\n${rows}`,
    ])
      expectTable(text, motors, name);
  }
});

const QUAD_X = '45 ccw, -135 ccw, -45 cw, 135 cw';
const MMIX_QUAD_X = '135 cw, 45 ccw, -135 ccw, -45 cw';
const HEXA_X = '90 cw, -90 ccw, -30 cw, 150 ccw, 30 ccw, -150 cw';
/** Bearing and spin by motor, or the cause of the refusal. */
const SAMPLES = {
  'px4-amovlab-f410.params': QUAD_X,
  'px4-omp-zmo-vtol-partial.params': /VTOL/,
  'px4-1.7-hexa-no-geometry.params': HEXA_X,
  'ardupilot-copter-qgc-format.params': /FRAME_CLASS is 0/,
  'ardupilot-holybro-s500.param': QUAD_X,
  'ardupilot-chimera7-bf-order.param': MMIX_QUAD_X,
  'ardupilot-agras-mg1-octa.param': '22 cw, -157 cw, 67 ccw, 157 ccw, -22 ccw, -112 ccw, -67 cw, 112 cw',
  'ardupilot-callisto-octaquad.param': '45 ccw, -45 cw, -135 ccw, 135 cw, -45 ccw, 45 cw, 135 ccw, -135 cw',
  'ardupilot-modalai-d0013-remapped.parm': QUAD_X,
  'ardupilot-webots-crazyflie-comments.parm': '45 cw, -135 cw, -45 ccw, 135 ccw',
  'ardupilot-boat-not-a-hexa.param': /boat/,
  'ardupilot-tarot-fy680-hexa.param': HEXA_X,
  'ardupilot-scripted-32-motor.param': /geometry is in a Lua script/,
  'betaflight-air75-props-out.txt': '135 ccw, 45 cw, -135 cw, -45 ccw',
  'betaflight-hglrc-y6.txt': '180 ccw, 60 cw, -60 cw, 180 cw, 60 ccw, -60 ccw',
  'betaflight-revolt-quadx1234.txt': '-45 cw, 45 ccw, 135 cw, -135 ccw',
  'betaflight-custom-dummy-motor.txt': MMIX_QUAD_X,
  'inav-quad-diff.txt': MMIX_QUAD_X,
  'gazebo-x500.sdf': /included model "model:\/\/x500_base"/,
  'gazebo-x500-base.sdf': /no multicopter motor plugins/,
};
const sample = (name) => ({ name, bytes: readFileSync(sharedPath(`autopilots/samples/${name}`)) });

it('knows every sample', (context) => {
  needShared(context);
  expect(readdirSync(sharedPath('autopilots/samples')).sort()).toEqual(['SOURCES.md', ...Object.keys(SAMPLES)].sort());
});

it.for(Object.entries(SAMPLES))('reads %s', ([name, expected], context) => {
  needShared(context);
  if (expected instanceof RegExp) return expect(() => readImport(sample(name))).toThrow(expected);
  const { design, problems } = readImport(sample(name));
  const truth = expected.split(', ').map((motor) => motor.split(' '));
  expect(design.rotors.map(({ spin }) => spin)).toEqual(truth.map(([, spin]) => spin));
  layoutOf(design).forEach((motor, index) =>
    expect(Math.abs(parseInt(motor) - truth[index][0])).toBeLessThanOrEqual(1),
  );
  expect(problems).toEqual([]);
  expect(evaluateVehicle(resolveVehicle(design)).controllable).toBe(true);
  expect(exported(design, design.autopilot.firmware).motorOrder).toEqual(truth.map((_, index) => index + 1));
});

it('reads sizes, wiring and an included model', (context) => {
  needShared(context);
  expect(readImport(sample('px4-amovlab-f410.params')).design.rotors[0].positionM).toEqual([0.15, 0.15, 0]);
  expect(readImport(sample('ardupilot-modalai-d0013-remapped.parm')).assumptions.join()).toContain(
    'SERVO2 drives motor 4',
  );
  const { design } = readImport(sample('gazebo-x500.sdf'), {}, [sample('gazebo-x500-base.sdf')]);
  expect(layoutOf(design).join(', ')).toBe(QUAD_X);
  expect(design.rotors[0].positionM.slice(0, 2)).toEqual([0.174, 0.174]);
  expect(design.massKg).toBeCloseTo(2.064, 3);
});
