import { buildDesign } from '../../../src/core/design/lay-out.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../../support/odd-designs.ts';

const parts = (kvRpmPerV, motorKg, inches, pitchInches, cellsInSeries, capacityAh) => ({
  propulsor: {
    kind: 'electric',
    motor: { kvRpmPerV, massKg: motorKg },
    propeller: { diameterM: 0.0254 * inches, pitchM: 0.0254 * pitchInches, blades: 2 },
  },
  battery: { cellsInSeries, capacityAh },
});

/** Typical parts for vehicles from about 50 g to 50 kg. */
export const SIZES = {
  tiny: parts(11_000, 0.0035, 2.5, 1.2, 1, 0.45),
  racer: parts(1900, 0.032, 5, 4.3, 6, 1.3),
  medium: parts(920, 0.056, 10, 4.5, 4, 5),
  heavy: { ...parts(100, 0.9, 30, 10, 12, 44), payloadKg: 20 },
};

export const electricDesign = (frame, size = 'medium', more = {}) =>
  buildDesign({ name: frame, frame, ...SIZES[size], ...more });

export const electricVehicle = (frame, size = 'medium', more = {}) => resolveVehicle(electricDesign(frame, size, more));

export const ringVehicle = (spins, changes = {}) => resolveVehicle(ringDesign(spins, changes));

export const exampleVehicles = () => examples.map((design) => resolveVehicle(design));

/** On the default rule's gains, which are quick enough to drive servos and allocators to their limits. */
export const simulateOnRule = (vehicle, request, extras?) =>
  simulate(vehicle, { ...request, conditions: { tuning: 'default', ...request.conditions } }, extras);
