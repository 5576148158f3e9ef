import { readFileSync } from 'node:fs';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { withFrame } from '../../../src/core/design/lay-out.ts';
import { FRAMES } from '../../../src/core/structure/frames/registry.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { exportVehicle } from '../../../src/formats/autopilots/export.ts';
import { readAutopilotFile } from '../../../src/formats/autopilots/read.ts';
import { addMessages } from '../../../src/present/warnings.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';
import { mmixInHover, statedCommands } from '../../support/firmware.ts';

export const example = (name) =>
  parseDesign(JSON.parse(readFileSync(new URL(`../../fixtures/designs/${name}.json`, import.meta.url), 'utf8')));

export const template = (id, more = {}) => ({ ...withFrame(example('3-camera-hexa'), id), name: id, ...more });

/** A quad X at ±0.2 m, clockwise from the front right, which turns anticlockwise. */
export const squareQuad = (more = {}) => ringDesign('NPNP', { armM: 0.2 * Math.SQRT2, firstDeg: 45, ...more });

/** Without gains, unless the design asks for them: tuning takes a hundred times as long as the rest. */
export const exported = (design, target) =>
  addMessages(
    exportVehicle(resolveVehicle({ ...design, autopilot: { writesGains: false, ...design.autopilot } }), target),
  );

/** An export for Betaflight or INAV as a mixer of thrust shares, on motors with the curves that its comment states. */
export function mmixInThrusts(design, target, { files: [{ text }], motorOrder } = exported(design, target)) {
  const { mass, gravity } = resolveVehicle(design);
  const rotors = trueRotors(design);
  return mmixInHover(
    text,
    target,
    motorOrder.map((rotor) => rotors[rotor - 1]),
    mass * gravity,
    statedCommands(text),
  );
}
export const imported = (text, ...companions) =>
  readAutopilotFile(
    { name: 'file', text },
    companions.map((other) => ({ name: 'other', text: other })),
  );
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Uneven and off-centre, with its rotors in no particular order. */
function randomFrame(seed) {
  const random = seededRandom(seed);
  const count = [4, 4, 5, 6, 6, 7, 8, 10, 12][seed % 9];
  const design = randomDesign(random, count, { lean: seed % 4 === 3 ? 0.03 : 0 });
  const arm = Math.hypot(...design.rotors[0].positionM);
  const keys = design.rotors.map(() => random());
  return {
    ...design,
    name: `random ${seed}`,
    centreOfMassM: [0, 1, 2].map(() => arm * uniform(random, -0.12, 0.12)),
    rotors: design.rotors.toSorted((a, b) => keys[design.rotors.indexOf(a)] - keys[design.rotors.indexOf(b)]),
  };
}

export const FLEET = [
  ...FRAMES.map(({ id }) => template(id)),
  ...Array.from({ length: 36 }, (_, seed) => randomFrame(seed)),
  squareQuad({ name: 'tiny', armM: 0.03, maxThrustN: 0.15, torqueRatioM: 0.004, massKg: 0.027 }),
  squareQuad({ name: 'insect', armM: 0.01, maxThrustN: 0.02, torqueRatioM: 0.0003, massKg: 0.004 }),
  ringDesign('PNPNPNPN', { name: 'huge', armM: 3, maxThrustN: 2500, torqueRatioM: 0.2, massKg: 900 }),
  ringDesign('PNPNPNPN', { name: 'far off centre', centreOfMassM: [0.16, 0, 0], maxThrustN: 12 }),
  template('octo-x', { name: 'tuned octo', autopilot: { mixer: 'tuned-inverse' } }),
  template('hexa-x-ppnnpn', { name: 'tuned hexa', autopilot: { mixer: 'tuned-inverse' } }),
  template('quad-central-coaxial', { name: 'NINV', autopilot: { mixer: 'ninv' } }),
  template('hexa-fully-actuated', { name: 'six axes', autopilot: { ardupilotFrame: 'six-axis' } }),
];

/** The true geometry, in the words of test/support/firmware.ts. */
export const trueRotors = (design) =>
  resolveVehicle(design).rotors.map(({ position_B, axis_B, ...rest }) => ({
    ...rest,
    position: position_B,
    axis: axis_B,
  }));

const MOST_MOTORS = { px4: 12, ardupilot: 12, betaflight: 8, inav: 12, gazebo: 16 };

/** The designs that a target must take. */
export const fleetOf = (target) =>
  FLEET.filter(
    ({ name, rotors }) =>
      rotors.length <= MOST_MOTORS[target] && (name !== 'quad-tilting' || target === 'px4' || target === 'gazebo'),
  );

/** Each rotor's bearing from the nose in whole degrees, and its spin. */
export const layoutOf = ({ rotors }) =>
  rotors.map(({ positionM: [x, y], spin }) => `${Math.round((Math.atan2(y, x) * 180) / Math.PI)} ${spin}`);
