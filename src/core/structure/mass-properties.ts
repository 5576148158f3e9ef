import { InputError } from '../common/index.ts';
import { add, determinant, length, scale, subtract, sum, type Mat3, type Vec3 } from '../math/index.ts';
import type { Powertrain } from '../propulsion/index.ts';
import type { Aircraft } from './aircraft.ts';
import { calibrationInForce } from './calibration.ts';
import type { Frame, PartlyStated, SizedFrame } from './schema.ts';
import { frameLines, shareOnArms } from './mass/frame-lines.ts';
import { armsOf, boardsMass, frameLoadOf, listedRoles, massAtHub } from './mass/load.ts';
import { sizeForLoad } from './mass/sizing.ts';

/** A uniform box, rod or point, in the design's own coordinates. */
export interface MassItem {
  group: 'propulsors' | 'arms' | 'body' | 'equipment' | 'battery' | 'payload' | 'unlisted';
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
  const centreOfMass = statedOr(design.centreOfMassM, builtCentre);
  // Mass that the items do not explain sits in the body.
  const items: MassItem[] =
    mass > listedMass
      ? [...listed, { group: 'unlisted', mass: mass - listedMass, position: builtCentre, edges: bodyEdges(design) }]
      : shrunk(listed, listedMass - mass, design.frame);
  const { centreForward, centreRight } = calibrationInForce(design)?.fitted ?? {};
  const shift: Vec3 | undefined = (centreForward ?? centreRight) && [
    centreForward?.value ?? 0,
    centreRight?.value ?? 0,
    0,
  ];
  const inertia_B = inertiaTensor(design, items, centreOfMass);
  return { mass, centreOfMass: shift ? add(centreOfMass, shift) : centreOfMass, inertia_B, items };
}

const statedOr = (stated: PartlyStated | undefined, built: Vec3): Vec3 =>
  stated ? (built.map((figure, axis) => stated[axis] ?? figure) as Vec3) : built;

/** Takes `excess` [kg] from what is only estimated of the frame, up to half of that, and the rest from all items alike. */
function shrunk(items: MassItem[], excess: number, frame: Frame = {}): MassItem[] {
  const isEstimated = ({ group }: MassItem): boolean =>
    !frame.bought &&
    (group === 'body' ? frame.bodyMassKg === undefined : group === 'arms' && frame.armMassKgPerM === undefined);
  const estimated = sum(items.filter(isEstimated).map(({ mass }) => mass));
  const taken = Math.min(excess, estimated / 2);
  const total = sum(items.map(({ mass }) => mass));
  const factor = (total - excess) / (total - taken);
  return items.map((item) => ({ ...item, mass: item.mass * factor * (isEstimated(item) ? 1 - taken / estimated : 1) }));
}

/** The one place where a frame is sized: for the design's propulsors, battery and payloads, on its arms. */
export function frameSizing(design: Aircraft, powertrain: Powertrain, partners: (number | null)[]): SizedFrame {
  const carried = sum(carriedItems(design, powertrain).map((item) => item.mass));
  return sizeForLoad(carried, frameLoadOf(design, powertrain, armsOf(design, partners)));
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
    const { propulsor, mass } = powertrain.drives[index];
    return { group: 'propulsors', mass: massAtHub(propulsor, mass), position: positionM, edges: [] };
  });
  const boards = Object.entries(design.propulsors).map(([key, propulsor]) =>
    boardsMass(propulsor, design.rotors.filter((rotor) => rotor.propulsor === key).length),
  );
  const inBody = sum(boards) + sum((design.equipment ?? []).map(({ massKg, count = 1 }) => massKg * count));
  items.push({ group: 'equipment', mass: inBody, position: frame?.bodyPositionM ?? ORIGIN, edges: [] });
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

function frameItems(design: Aircraft, frame: Frame, partners: (number | null)[], sized: SizedFrame): MassItem[] {
  const tips = armsOf(design, partners).map(({ tip }) => tip);
  const armLength = sum(tips.map(length));
  const lines = frameLines(frame, sized, armLength, listedRoles(design));
  const onArms = armLength > 0 ? sum(lines.map((line) => shareOnArms(line) * line.mass)) : 0;
  const inBody = sum(lines.map((line) => (armLength > 0 ? 1 - shareOnArms(line) : 1) * line.mass));
  return [
    ...tips.map((tip): MassItem => ({
      group: 'arms',
      mass: (onArms * length(tip)) / armLength,
      position: scale(tip, 0.5),
      edges: [tip],
    })),
    { group: 'body', mass: inBody, position: frame.bodyPositionM ?? ORIGIN, edges: bodyEdges(design) },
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
  return box(statedOr(design.frame?.bodySizeM, [(2 / 3) * radius, (2 / 3) * radius, radius / 4]));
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
  const [roll, pitch, yaw] = statedOr(design.inertiaKgM2, [yy + zz, xx + zz, xx + yy]);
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
