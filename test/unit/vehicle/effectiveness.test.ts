import { expect, test } from 'vitest';
import { authorityOf } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';

test('a clockwise rotor on the nose pitches up and yaws left; an anticlockwise one on the right rolls left', () => {
  const { columns } = authorityOf(resolveVehicle(ringDesign('PNPN', { armM: 0.2 })));
  expect(columns[0]).toEqual([1, 0, 0.2, -0.1].map((value) => expect.closeTo(value, 12)));
  expect(columns[1]).toEqual([1, -0.2, 0, 0.1].map((value) => expect.closeTo(value, 12)));
});
