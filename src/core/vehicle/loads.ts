/** A vehicle that takes on or sheds mass. Its frame and its rotors stay as they are. */
import { InputError } from '../common/index.ts';
import { add, determinant, dot, scale, subtract, sum, type Mat3, type Vec3 } from '../math/index.ts';
import type { Vehicle } from './vehicle.ts';

/** A mass [kg] at a place measured from the vehicle's centre of mass [m]. A negative one is taken away. */
export interface CarriedMass {
  mass: number;
  position_B: Vec3;
  /** That span it, as a `MassItem`'s; none for a point. */
  edges?: Vec3[];
}

/** The vehicle with these loads added, measured from its new centre of mass. */
export function withLoads(vehicle: Vehicle, loads: readonly CarriedMass[]): Vehicle {
  const mass = vehicle.mass + sum(loads.map((load) => load.mass));
  if (!(mass > 0.01 * vehicle.mass)) throw new InputError('the payload is all of this design’s mass');
  const shift_B = loads.map((load) => scale(load.position_B, load.mass / mass)).reduce(add);
  // A box has the inertia of a twelfth of its mass at the end of each edge.
  const spreads = loads.flatMap(({ mass: m, edges = [] }) => edges.map((edge) => ({ mass: m / 12, position_B: edge })));
  // The parallel-axis theorem: add each load about the old centre, then move the whole to the new one.
  const terms = [...loads, ...spreads, { mass: -mass, position_B: shift_B }];
  const moved = vehicle.inertia_B.map((row, i) =>
    row.map(
      (entry, j) =>
        entry + sum(terms.map(({ mass: m, position_B: r }) => m * ((i === j ? dot(r, r) : 0) - r[i] * r[j]))),
    ),
  ) as Mat3;
  if (!(moved[0][0] > 0 && moved[0][0] * moved[1][1] > moved[0][1] ** 2 && determinant(moved) > 0)) {
    throw new InputError('this design has too little inertia to be carrying that payload there; check its inertia');
  }
  return {
    ...vehicle,
    mass,
    inertia_B: moved,
    centreOfMass: add(vehicle.centreOfMass, shift_B),
    rotors: vehicle.rotors.map((rotor) => ({ ...rotor, position_B: subtract(rotor.position_B, shift_B) })),
  };
}

/** Of the design's payloads together [kg]. */
export const payloadMass = ({ design }: Vehicle): number => sum((design.payloads ?? []).map(({ massKg }) => massKg));

/** With each of the design's payloads at a new mass [kg]. */
function withPayloads(vehicle: Vehicle, masses: readonly number[]): Vehicle {
  const { design, centreOfMass, massItems } = vehicle;
  const before = design.payloads ?? [];
  // A payload of no mass has no item.
  const items = massItems.filter(({ group }) => group === 'payload');
  const edges = before.map(({ massKg }) => (massKg > 0 ? items.shift()?.edges : undefined) ?? []);
  const payloads = masses.map((massKg, index) => ({ positionM: centreOfMass, ...before[index], massKg }));
  const places = payloads.map((payload, index): Vec3 => (before[index] ?? payload).positionM ?? [0, 0, 0]);
  const loads = masses.map((massKg, index) => ({
    mass: massKg - (before[index]?.massKg ?? 0),
    position_B: subtract(places[index], centreOfMass),
    edges: edges[index],
  }));
  return {
    ...withLoads(vehicle, loads),
    design: { ...design, payloads: payloads.map((payload, index) => ({ ...payload, positionM: places[index] })) },
    massItems: [
      ...massItems.filter(({ group }) => group !== 'payload'),
      ...masses.flatMap((mass, index) =>
        mass > 0 ? { group: 'payload' as const, mass, position: places[index], edges: edges[index] ?? [] } : [],
      ),
    ],
  };
}

/** Once this much of its payloads has left [kg], the last in the design's list first. No more leaves than it has. */
export function afterRelease(vehicle: Vehicle, releasedKg: number): Vehicle {
  const { payloads = [] } = vehicle.design;
  if (releasedKg === 0 || payloads.length === 0) return vehicle;
  let staying = Math.max(0, payloadMass(vehicle) - releasedKg);
  const masses = payloads.map(({ massKg }) => {
    const kept = Math.min(massKg, staying);
    staying -= kept;
    return kept;
  });
  return withPayloads(vehicle, masses);
}

/** With its payloads scaled alike to this total [kg]. A design without any takes it at the centre of mass. */
export function withPayloadMass(vehicle: Vehicle, massKg: number): Vehicle {
  const { payloads = [] } = vehicle.design;
  const total = payloadMass(vehicle);
  const masses = payloads.map((payload) => (total > 0 ? (payload.massKg * massKg) / total : 0));
  return withPayloads(vehicle, total > 0 ? masses : [...masses, massKg]);
}
