import { bisect, linspace, subtract, sum } from '../../math/index.ts';
import type { Health, Vehicle } from '../../vehicle/index.ts';
import { massProperties } from '../../structure/index.ts';
import { greatestMass, holds, type Level } from '../margins.ts';

/** No verdict depends on inertia, so it is not worked out again. */
const ANY_INERTIA: [number, number, number] = [1, 1, 1];
const LIGHTER_TRIALS = 24;

/** Of the design's payloads together [kg]. */
export const payloadOf = ({ design }: Vehicle): number => sum((design.payloads ?? []).map(({ massKg }) => massKg));

/**
 * The vehicle as it would be with `extra` [kg] added to the design's first payload: the centre of mass moves towards
 * that payload, and an estimated frame grows to carry it. Where the design states its all-up mass, and for more than the
 * payload can give up, the mass changes at the centre of mass.
 */
export function withExtraPayload(vehicle: Vehicle, extra: number): Vehicle {
  const { design, powertrain, rotors } = vehicle;
  if (design.massKg !== undefined) return { ...vehicle, mass: vehicle.mass + extra };
  const [first = { massKg: 0 }, ...others] = design.payloads ?? [];
  const wanted = first.massKg + extra;
  // A trace of it stays, since a design may have no other mass.
  const massKg = Math.max(wanted, 1e-12 * vehicle.mass);
  const loaded = {
    ...design,
    payloads: [{ ...first, massKg }, ...others],
    inertiaKgM2: ANY_INERTIA,
    productsOfInertiaKgM2: undefined,
  };
  const partners = rotors.map(({ coaxialWith }) => coaxialWith);
  const { mass, centreOfMass } = massProperties(loaded, powertrain, partners);
  return {
    ...vehicle,
    mass: mass + wanted - massKg,
    centreOfMass,
    rotors: rotors.map((rotor, index) => ({
      ...rotor,
      position_B: subtract(design.rotors[index].positionM, centreOfMass),
    })),
  };
}

/** The most payload [kg] that can be added while `level` holds: negative if some must come off, null if that cannot help. */
export function greatestExtraPayload(vehicle: Vehicle, health: Health | undefined, level: Level): number | null {
  if (vehicle.design.massKg !== undefined) {
    const mass = greatestMass(vehicle, health, level);
    return mass === null ? null : mass - vehicle.mass;
  }
  const holdsWith = (extra: number): boolean => {
    const loaded = withExtraPayload(vehicle, extra);
    return loaded.mass > 0 && holds(loaded, health, level);
  };
  const inside = linspace(0, -vehicle.mass, LIGHTER_TRIALS).find(holdsWith);
  const allThrust = sum(vehicle.rotors.map(({ maxThrust }) => maxThrust));
  return inside === undefined
    ? null
    : bisect(holdsWith, inside, Math.max(0, allThrust / vehicle.gravity - vehicle.mass), 30);
}
