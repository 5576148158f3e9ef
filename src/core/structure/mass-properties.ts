import { InputError } from '../common/index.ts';
import { add, determinant, length, scale, subtract, sum, type Mat3, type Vec3 } from '../math/index.ts';
import type { Powertrain } from '../propulsion/index.ts';
import type { Aircraft } from './aircraft.ts';
import type { Frame, SizedFrame } from './schema.ts';
import { estimateArmMassPerLength, estimateBodyMass } from './frame-mass.ts';

/** A uniform box, rod or point, in the design's own coordinates. */
export interface MassItem {
  group: 'propulsors' | 'arms' | 'body' | 'battery' | 'payload' | 'unlisted';
  /** [kg] */
  mass: number;
  /** Of its centre [m]. */
  position: Vec3;
  /** The edge vectors that span it [m]: three for a box, one for a rod, none for a point. */
  edges: Vec3[];
}

interface MassProperties {
  mass: number;
  centreOfMass: Vec3;
  inertia_B: Mat3;
  items: MassItem[];
}

const ORIGIN: Vec3 = [0, 0, 0];
/** Of a lithium pack with its wrapping [kg/m³]. It only sizes the pack's own inertia. */
const BATTERY_DENSITY = 2100;
/** Of a payload of unstated size [kg/m³], about that of a camera on a gimbal. */
const PAYLOAD_DENSITY = 500;

/**
 * Adds up propulsors, arms, body, battery and payloads, then applies the design's overrides. A design without a
 * `frame` measures its positions from the centre of mass, unless `centreOfMassM` says otherwise.
 */
export function massProperties(design: Aircraft, powertrain: Powertrain, partners: (number | null)[]): MassProperties {
  const listed = listedItems(design, powertrain, partners);
  const listedMass = sum(listed.map((item) => item.mass));
  const mass = design.massKg ?? listedMass;
  if (!(mass > 0)) throw new InputError('frame.bodyMassKg: the parts weigh nothing; give masses, or "massKg"');

  const builtCentre = design.frame && listedMass > 0 ? centroid(listed, listedMass) : ORIGIN;
  const centreOfMass = design.centreOfMassM ?? builtCentre;
  // Mass that the items do not explain sits in the body. Where they weigh too much, all shrink alike.
  const items: MassItem[] =
    mass > listedMass
      ? [...listed, { group: 'unlisted', mass: mass - listedMass, position: builtCentre, edges: bodyEdges(design) }]
      : listed.map((item) => ({ ...item, mass: (item.mass * mass) / listedMass }));
  return { mass, centreOfMass, inertia_B: inertiaTensor(design, items, centreOfMass), items };
}

/** The one place where a frame is sized: for the design's propulsors, battery and payloads, on its arms. */
export function frameSizing(design: Aircraft, powertrain: Powertrain, partners: (number | null)[]): SizedFrame {
  const carried = sum(carriedItems(design, powertrain).map((item) => item.mass));
  const tips = armTips(design, partners);
  return {
    bodyMassKg: estimateBodyMass(carried),
    armMassKgPerM: estimateArmMassPerLength(carried, tips.length, Math.max(0, ...tips.map(length))),
  };
}

function listedItems(design: Aircraft, powertrain: Powertrain, partners: (number | null)[]): MassItem[] {
  const { frame } = design;
  const items = carriedItems(design, powertrain);
  if (frame)
    items.push(...frameItems(design, frame, partners, frame.sized ?? frameSizing(design, powertrain, partners)));
  return items.filter((item) => item.mass > 0);
}

function carriedItems(design: Aircraft, powertrain: Powertrain): MassItem[] {
  const { frame } = design;
  const items = design.rotors.map(({ positionM }, index): MassItem => {
    return { group: 'propulsors', mass: powertrain.drives[index].mass, position: positionM, edges: [] };
  });
  const packWidth = Math.cbrt(powertrain.batteryMass / BATTERY_DENSITY / 2.5);
  items.push({
    group: 'battery',
    mass: powertrain.batteryMass,
    position: frame?.batteryPositionM ?? ORIGIN,
    edges: box([2.5 * packWidth, packWidth, packWidth]),
  });
  for (const { massKg, positionM = ORIGIN, sizeM } of design.payloads ?? []) {
    const side = Math.cbrt(massKg / PAYLOAD_DENSITY);
    items.push({ group: 'payload', mass: massKg, position: positionM, edges: box(sizeM ?? [side, side, side]) });
  }
  return items;
}

function armTips(design: Aircraft, partners: (number | null)[]): Vec3[] {
  return design.rotors.flatMap(({ positionM }, index) => {
    const partner = partners[index] ?? index;
    const tip = scale(add(positionM, design.rotors[partner].positionM), 0.5);
    return partner < index || length(tip) === 0 ? [] : [tip];
  });
}

function frameItems(design: Aircraft, frame: Frame, partners: (number | null)[], sized: SizedFrame): MassItem[] {
  const armMassPerLength = frame.armMassKgPerM ?? sized.armMassKgPerM;
  const bodyMass = frame.bodyMassKg ?? sized.bodyMassKg;
  return [
    ...armTips(design, partners).map((tip): MassItem => ({
      group: 'arms',
      mass: armMassPerLength * length(tip),
      position: scale(tip, 0.5),
      edges: [tip],
    })),
    { group: 'body', mass: bodyMass, position: frame.bodyPositionM ?? ORIGIN, edges: bodyEdges(design) },
  ];
}

const box = ([x, y, z]: Vec3): Vec3[] => [
  [x, 0, 0],
  [0, y, 0],
  [0, 0, z],
];

/** A body of unstated size is a flat box that reaches a third of the way to the rotors. */
function bodyEdges(design: Aircraft): Vec3[] {
  const radius = Math.max(0.01, ...design.rotors.map((rotor) => length(rotor.positionM)));
  return box(design.frame?.bodySizeM ?? [(2 / 3) * radius, (2 / 3) * radius, radius / 4]);
}

function centroid(items: MassItem[], mass: number): Vec3 {
  const centre = items.reduce((total, item) => add(total, scale(item.position, item.mass / mass)), ORIGIN);
  // Rounding must not move a symmetric vehicle off centre: its failure cases lie exactly on a boundary.
  return centre.map((value) => (Math.abs(value) < 1e-13 ? 0 : value)) as Vec3;
}

function inertiaTensor(design: Aircraft, items: MassItem[], centre: Vec3): Mat3 {
  /** ∫ r_i r_j dm */
  const moment = (i: number, j: number): number => {
    let total = 0;
    for (const { mass, position, edges } of items) {
      const offset = subtract(position, centre);
      total += mass * offset[i] * offset[j];
      for (const edge of edges) total += (mass * edge[i] * edge[j]) / 12;
    }
    return total;
  };
  const [xx, yy, zz] = [moment(0, 0), moment(1, 1), moment(2, 2)];
  const [roll, pitch, yaw] = design.inertiaKgM2 ?? [yy + zz, xx + zz, xx + yy];
  const [xy, xz, yz] =
    design.productsOfInertiaKgM2 ?? (design.inertiaKgM2 ? ORIGIN : [moment(0, 1), moment(0, 2), moment(1, 2)]);
  const tensor: Mat3 = [
    [roll, 0 - xy, 0 - xz],
    [0 - xy, pitch, 0 - yz],
    [0 - xz, 0 - yz, yaw],
  ];
  if (roll * pitch > xy * xy && determinant(tensor) > 1e-12 * roll * pitch * yaw) return tensor;
  throw new InputError(
    design.productsOfInertiaKgM2
      ? 'productsOfInertiaKgM2: too large for these moments of inertia; no real body has such a tensor'
      : 'inertiaKgM2: all the mass lies on one line, which leaves no inertia about it; give the body a size',
  );
}
