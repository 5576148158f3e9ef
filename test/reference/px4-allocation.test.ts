import { readFileSync } from 'node:fs';
import { describe, it } from 'vitest';
import { px4Allocation } from '../../src/core/firmware/px4/desaturation.ts';
import { px4Mixer } from '../../src/core/firmware/px4/inverse.ts';
import { prepareAllocator } from '../../src/core/allocation/registry.ts';
import { healthWithout } from '../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { expectNear, px4Design } from '../support/allocation.ts';

const { geometries, cases } = JSON.parse(
  readFileSync(new URL('../fixtures/px4-allocation-vectors.json', import.meta.url), 'utf8'),
);
const inWrenchOrder = ([roll, pitch, yaw, x, y, z]) => [-z, roll, pitch, yaw, x, y];

describe.each(Object.entries(geometries))("PX4's own results on %s", (name, geometry) => {
  const { rotors, removedRotors, tolerance } = geometry;
  const vectors = cases.filter((vector) => vector.geometry === name);
  const rows = px4Mixer(rotors, removedRotors);

  it('derives the same mixer', () => expectNear(rows, geometry.mix.map(inWrenchOrder), tolerance));

  it('gives the same outputs before the clip', () => {
    for (const { method, airmode, setpoint, unclipped } of vectors) {
      const mode = method === 0 ? 'none' : ['off', 'roll-pitch', 'roll-pitch-yaw'][airmode];
      const outputs = new Float64Array(rotors.length);
      px4Allocation(rows, outputs.slice(), mode)(Float64Array.from(inWrenchOrder(setpoint)), outputs);
      expectNear(outputs, unclipped, tolerance);
    }
  });

  it('gives the same outputs from a design', () => {
    const vehicle = resolveVehicle(px4Design(rotors));
    const health = healthWithout(vehicle, removedRotors);
    for (const { method, airmode, setpoint, actuators } of vectors) {
      const allocator = prepareAllocator(
        vehicle,
        { id: 'px4', options: { method, airmode, failure: 'remove' } },
        { health },
      );
      const { outputs } = allocator.allocateNormalised(inWrenchOrder(setpoint));
      expectNear(
        outputs,
        actuators.map((output) => output ?? 0),
        tolerance,
      );
    }
  });
});
