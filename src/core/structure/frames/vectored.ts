import { radians, scale, type Vec3 } from '../../math/index.ts';
import { armDirections, tiltRotors } from '../tilt-pattern.ts';
import type { DesignRotor } from '../schema.ts';
import { MAIN, ring, rotorsAt, type FrameTemplate } from './template.ts';

/** Of a symmetric "3-D" propeller, allowing for the arm that then stands in its wake. An assumption to edit. */
const REVERSE_THRUST_RATIO = 0.8;

/**
 * Rotors on the corners of a cube, each at right angles to its arm, at the angles of Brescianini and D'Andrea,
 * "Design, Modeling and Control of an Omni-Directional Aerial Vehicle", 2016. Each is mounted to push upwards.
 */
function omnicopterRotors(): DesignRotor[] {
  const [a, b, c] = [0.5 + 1 / Math.sqrt(12), 0.5 - 1 / Math.sqrt(12), 1 / Math.sqrt(3)];
  const upper: [corner: Vec3, axis: Vec3][] = [
    [
      [1, 1, -1],
      [-a, b, -c],
    ],
    [
      [-1, 1, -1],
      [-b, -a, -c],
    ],
    [
      [-1, -1, -1],
      [a, -b, -c],
    ],
    [
      [1, -1, -1],
      [b, a, -c],
    ],
  ];
  // The rotor on the opposite corner has the same axis and turns the other way.
  return [1, -1].flatMap((side) =>
    upper.map(([corner, axis]) => ({
      positionM: scale(corner, side * c),
      axis,
      spin: side > 0 ? 'cw' : 'ccw',
      propulsor: MAIN,
      reverseThrustRatio: REVERSE_THRUST_RATIO,
    })),
  );
}

export const VECTORED_FRAMES: FrameTemplate[] = [
  {
    id: 'hexa-fully-actuated',
    name: 'Fully actuated hexa, 30° cant',
    family: 'vectored',
    rotors: tiltRotors(ring('PNPNPN', -30), { cant: radians(30), dihedral: 0 }),
  },
  { id: 'omnicopter', name: 'Omnicopter, eight reversible rotors', family: 'vectored', rotors: omnicopterRotors() },
  {
    // After Mukwege, Nguyen and Garone (2025): a plus, with each rotor a tenth of an arm up and turning about its arm.
    id: 'quad-tilting',
    name: 'Quad with tilting arms',
    family: 'vectored',
    rotors: ring('PNPN', 0).map(({ positionM: [x, y], ...rotor }) => ({
      ...rotor,
      positionM: [x, y, -0.1],
      servo: { towards: armDirections([x, y, 0]).clockwise, limitRad: Math.PI },
    })),
  },
  {
    id: 'tricopter',
    name: 'Tricopter with a tail servo',
    family: 'vectored',
    rotors: rotorsAt('NNP', [60, 180, 300]).map((rotor, index) =>
      index === 1 ? { ...rotor, servo: { towards: [0, 1, 0], limitRad: radians(40) } } : rotor,
    ),
  },
];
