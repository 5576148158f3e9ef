import { expect, test } from 'vitest';
import { acai } from '../../src/core/authority/acai.ts';
import { failureCases } from '../../src/core/authority/failures.ts';
import { parseDesign } from '../../src/core/design/schema.ts';
import { authorityOf, healthWithout, hoverWrench } from '../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { referenceCases } from '../support/designs.ts';

test.each(referenceCases.map((entry) => [entry.design.name, entry]))('ACAI of %s', (_, reference) => {
  const vehicle = resolveVehicle(parseDesign(reference.design));
  const alone = (rotors) => {
    const health = healthWithout(
      vehicle,
      rotors.map((rotor) => rotor - 1),
    );
    return acai(authorityOf(vehicle, health), hoverWrench(vehicle)).value;
  };
  expect(alone([])).toBeCloseTo(reference.acai, 7);
  const shared = new Map(failureCases(vehicle, 2).map((entry) => [entry.rotors.join(), entry]));
  for (const { rotors, acai: expected } of reference.failures) {
    expect(alone(rotors)).toBeCloseTo(expected, 7);
    expect(shared.get(rotors.join()).acai).toBeCloseTo(expected, 7);
    expect(shared.get(rotors.join()).verdict === 'full').toBe(expected > 0);
  }
});
