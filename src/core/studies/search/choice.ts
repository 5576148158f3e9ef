import {
  benchRunOf,
  partOf,
  type Battery,
  type Catalogue,
  type ElectricPropulsor,
  type Entry,
} from '../../parts/index.ts';
import { InputError } from '../../common/index.ts';
import type { Preparer } from '../../propulsion/index.ts';
import { buildDesign, type Design } from '../../design/index.ts';
import { resolveVehicle } from '../../vehicle/index.ts';
import type { Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import { profileOf } from './mission.ts';
import type { PackChoice } from './packs.ts';
import { sum } from '../../math/index.ts';
import type { DesignRotor } from '../../structure/index.ts';

/** Catalogue ids. */
export interface PropulsorChoice {
  motor: string;
  propeller: string;
  /** Empty on an integrated drive. */
  esc: string;
}

/** What makes a candidate. With the brief and the parts, it decides the design. */
export interface Choice {
  frame: string;
  /** Of the outer rotors; then, on a frame with two kinds, of the central pair. */
  propulsors: PropulsorChoice[];
  battery: PackChoice;
  /** A throttle cap that the search chose. */
  maxThrottle?: number;
}

/** A candidate that the full model has found to meet the brief. */
export interface Finalist {
  id: string;
  /** Near-duplicates share one: the same kind of frame with the same line of motor. */
  family: string;
  choice: Choice;
  scores: Scores;
}

export function entryOf<Of extends Entry>(entries: readonly Of[], id: string): Of {
  const entry = entries.find((candidate) => candidate.id === id);
  if (!entry) throw new InputError(`the part "${id}" is not among those that the brief allows`);
  return entry;
}

export function propulsorOf(parts: Catalogue, { motor, propeller, esc }: PropulsorChoice): ElectricPropulsor {
  const benchRun = benchRunOf(parts.benchRuns, motor, propeller);
  return {
    kind: 'electric',
    motor: partOf(entryOf(parts.motors, motor)),
    propeller: partOf(entryOf(parts.propellers, propeller)),
    ...(esc !== '' && { esc: partOf(entryOf(parts.escs, esc)) }),
    ...(benchRun && { benchRun }),
  };
}

export interface Build {
  name: string;
  frame: string;
  propulsors: ElectricPropulsor[];
  battery: Battery;
  payloadKg: number;
  maxThrottle?: number;
}

/** How far ahead of the origin the hubs' centroid lies [m]. */
export function hubCentre(rotors: readonly DesignRotor[]): number {
  const centre = sum(rotors.map(({ positionM }) => positionM[0])) / rotors.length;
  return Math.abs(centre) < 1e-12 ? 0 : centre;
}

/** On a frame whose hubs are not centred on its origin, the battery is slid until every rotor carries a like share. */
export function assemble(brief: Brief, { propulsors, maxThrottle, ...build }: Build, preparer?: Preparer): Design {
  const { environment, equipment, analysis } = brief;
  const operation = maxThrottle ? { ...brief.operation, maxThrottle } : brief.operation;
  const profile = profileOf(brief);
  const design: Design = {
    ...buildDesign({ ...build, propulsor: propulsors[0], centralPropulsor: propulsors[1] }),
    ...(environment && { environment }),
    ...(operation && { operation }),
    ...(analysis && { analysis }),
    ...(equipment && { equipment }),
    ...(profile && { mission: { profile, waypoints: [] } }),
  };
  const centre = hubCentre(design.rotors);
  if (centre === 0) return design;
  const { mass, centreOfMass, powertrain } = resolveVehicle(design, {}, preparer);
  const shift = ((centre - centreOfMass[0]) * mass) / powertrain.batteryMass;
  return { ...design, frame: { ...design.frame, batteryPositionM: [shift, 0, 0] } };
}

/** Of candidates that differ only in their cap, the one with the most throttle sorts first. */
export const idOf = ({ frame, propulsors, battery, maxThrottle }: Choice): string =>
  [
    frame,
    ...propulsors.flatMap(({ motor, propeller }) => [motor, propeller]),
    battery.id,
    `${battery.series}s${battery.parallel}p`,
    ...(maxThrottle ? [`less ${Math.round(100 * (1 - maxThrottle))}`] : []),
  ].join(' ');
