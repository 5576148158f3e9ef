import { seededRandom, uniform } from '../../src/core/math/random.ts';
import { parseDesign } from '../../src/core/design/schema.ts';
import { wrenchOf } from '../../src/core/vehicle/effectiveness.ts';
import { withFrame } from '../../src/core/design/lay-out.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { randomDesign, referenceCases, ringDesign } from './designs.ts';

export const ring = (spins, settings) => resolveVehicle(ringDesign(spins, settings));

/** The reference design whose name starts with `name`. */
export const reference = (name) =>
  resolveVehicle(parseDesign(referenceCases.find(({ design }) => design.name.startsWith(name)).design));

/** A ring with `change(rotor, index)` laid over each rotor. */
export function changedRing(spins, change, settings) {
  const design = ringDesign(spins, settings);
  const rotors = design.rotors.map((rotor, index) => ({ ...rotor, ...change(rotor, index) }));
  return resolveVehicle(parseDesign({ ...design, rotors }));
}

export const preset = (frame) =>
  resolveVehicle(withFrame(ringDesign('PNPNPN', { maxThrustN: 10, torqueRatioM: 0.02 }), frame));

const canted = ({ positionM: [x, y] }, index) => ({ axis: index % 2 ? [-2 * y, 2 * x, -1] : [2 * y, -2 * x, -1] });
const tailServo = (_, index) => (index === 0 ? { servo: { towards: [0, 1, 0], limitRad: 0.6 } } : {});
const random = seededRandom(5);

/** Name, vehicle, stopped rotors and number of axes: symmetric, ragged, tiny, large, failed and degenerate. */
export const SITUATIONS = [
  ['quad', ring('PNPN', { firstDeg: 45, maxThrustN: 8 }), [], 4],
  ['quad, one out', ring('PNPN', { maxThrustN: 8 }), [0], 4],
  ['quad, one out, no yaw', ring('PNPN', { maxThrustN: 8 }), [0], 3],
  ['hexa', ring('PNPNPN'), [], 4],
  ['hexa, one out', ring('PNPNPN'), [0], 4],
  ['hexa, opposite pair out', ring('PNPNPN'), [0, 3], 4],
  ['hexa, one left', ring('PNPNPN'), [0, 1, 2, 3, 4], 4],
  ['hexa, all out', ring('PNPNPN'), [0, 1, 2, 3, 4, 5], 4],
  ['hexa on six axes', ring('PNPNPN'), [], 6],
  ['PPNNPN', ring('PPNNPN'), [], 4],
  ['PPNNPN, one out', ring('PPNNPN'), [0], 4],
  ['every spin the same', ring('PPPPPP'), [], 4],
  ['too heavy', ring('PNPNPN', { maxThrustN: 2 }), [], 4],
  ['octo', ring('PNPNPNPN'), [], 4],
  ['octo, two out', ring('PNPNPNPN'), [0, 1], 4],
  ['X8', reference('x8'), [], 4],
  ['X8, one out', reference('x8'), [2], 4],
  ['Y6', reference('y6'), [], 4],
  ['unlike rotors', reference('mixed 14'), [], 4],
  ['54 g dodeca', reference('dodeca'), [], 4],
  ['25 kg canted hexa', reference('canted 24'), [], 4],
  ['ragged nine', resolveVehicle(randomDesign(random, 9, { lean: 0.2 })), [3], 4],
  ['rotors in a line', changedRing('PNPN', (_, i) => ({ positionM: [0.2 * i - 0.3, 0, 0] })), [], 4],
  ['reversible hexa', changedRing('PNPNPN', () => ({ reverseThrustRatio: 0.6 })), [1], 4],
  ['fully actuated hexa', changedRing('PNPNPN', canted), [], 6],
  ['fully actuated octo', changedRing('PNPNPNPN', (r, i) => ({ ...canted(r, i), reverseThrustRatio: 1 })), [], 6],
  ['omnicopter', preset('omnicopter'), [], 6],
  ['omnicopter, one out', preset('omnicopter'), [2], 4],
  ['tilting quad', preset('quad-tilting'), [], 6],
  ['tricopter', changedRing('PNP', tailServo, { maxThrustN: 10, torqueRatioM: 0.02 }), [], 4],
];

/** A wrench that the rotors can make. Each force is on a limit with probability `onLimit`, so many are on the boundary. */
export function attainableDemand(authority, random, onLimit) {
  const forces = authority.lower.map((least, index) => {
    const most = authority.upper[index];
    return random() >= onLimit ? uniform(random, least, most) : random() < 0.5 ? least : most;
  });
  return wrenchOf(authority, forces);
}
