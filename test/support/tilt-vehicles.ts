import { radians } from '../../src/core/math/scalar.ts';
import { applyTilt } from '../../src/core/structure/tilt-pattern.ts';
import { parseDesign } from '../../src/core/design/schema.ts';
import { buildDesign } from '../../src/core/design/lay-out.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { ringDesign } from './designs.ts';

const ideal = (maxThrustN, torqueRatioM) => ({ kind: 'ideal', maxThrustN, torqueRatioM, timeConstantS: 0.05 });

/** A template with ideal propulsors, 1.5 kg and arms of 0.3 m. */
export const presetDesign = (frame, more = {}) =>
  parseDesign({
    ...buildDesign({ name: frame, frame, propulsor: ideal(10, 0.016), radiusM: 0.3 }),
    frame: undefined,
    massKg: 1.5,
    inertiaKgM2: [0.03, 0.03, 0.05],
    ...more,
  });

/** The tilting quadcopter with `changes` laid over each servo. */
export function tiltingQuad(changes = {}, rotorChanges = {}) {
  const design = presetDesign('quad-tilting');
  const rotors = design.rotors.map((rotor) => ({ ...rotor, ...rotorChanges, servo: { ...rotor.servo, ...changes } }));
  return resolveVehicle({ ...design, rotors });
}

/** The quadcopter of Mukwege, Nguyen and Garone (2025), with next to no reaction torque. */
export const mukwegeQuad = () =>
  resolveVehicle({
    ...buildDesign({ name: 'Mukwege', frame: 'quad-tilting', propulsor: ideal(10, 1e-9), radiusM: 1 }),
    frame: undefined,
    massKg: 1,
    inertiaKgM2: [0.3, 0.3, 0.6],
    environment: { gravityMS2: 9.81 },
  });

/** Of the FAST-Hex, per (rad/s)². The paper prints them per Hz². */
export const FAST_HEX_THRUST = 9.902e-4 / (4 * Math.PI ** 2);
const FAST_HEX_TORQUE_RATIO = 1.896e-5 / 9.902e-4;

/** The FAST-Hex of Morbidi, Bicego, Ryll and Franchi (2018) at their α and β [deg]; their α works against the spin. */
export function fastHex(alphaDeg = 0, betaDeg = 0, torqueRatioM = FAST_HEX_TORQUE_RATIO) {
  const design = ringDesign('PNPNPN', {
    armM: 0.315,
    maxThrustN: FAST_HEX_THRUST * 750 ** 2,
    torqueRatioM,
    massKg: 2.4,
    inertiaKgM2: [1.1549e-2, 1.1368e-2, 1.9444e-2],
    environment: { gravityMS2: 9.8066 },
  });
  return applyTilt(design, { cant: radians(alphaDeg), dihedral: radians(-betaDeg) }, 'alternating');
}
