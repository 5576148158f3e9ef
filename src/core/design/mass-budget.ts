/** Where a vehicle's mass goes, line by line. The Editor, the bill of materials and the warnings all read it here. */
import type { WarningOf } from '../common/index.ts';
import { length, sum } from '../math/index.ts';
import { isIntegrated } from '../parts/index.ts';
import { operatingPoint, partsOf } from '../propulsion/index.ts';
import {
  armsOf,
  bendingFrequency,
  boardsMass,
  frameLines,
  frameLoadOf,
  frameSizing,
  listedRoles,
  massAtHub,
  provenanceOf,
  tubeOf,
  type FrameLine,
  type Provenance,
  type SizedFrame,
} from '../structure/index.ts';
import { weightOf, type Vehicle } from '../vehicle/index.ts';
import { partnersOf } from './frame-sizing.ts';
import { propulsorsInUse } from './parts-list.ts';

export interface BudgetLine {
  /** `drive` is an integrated drive, `propulsor` an ideal one, and `rest` the stated all-up mass less all other lines. */
  item:
    | FrameLine['item']
    | ('motor' | 'propeller' | 'esc' | 'shroud' | 'drive' | 'propulsor' | 'battery' | 'equipment' | 'payload' | 'rest');
  /** The design's own object. */
  part?: { name?: string };
  /** The indices of the rotors that it serves. */
  rotors?: number[];
  /** Of them all [kg]. */
  mass: number;
  provenance: Provenance;
}

/** The sizing that holds for the vehicle; null without a frame. */
export const sizingOf = (vehicle: Vehicle): SizedFrame | null =>
  vehicle.design.frame
    ? (vehicle.design.frame.sized ?? frameSizing(vehicle.design, vehicle.powertrain, partnersOf(vehicle)))
    : null;

function driveLines({ design, powertrain }: Vehicle): BudgetLine[] {
  return propulsorsInUse(design).flatMap(({ key, rotors }): BudgetLine[] => {
    const { propulsor, model, mass } = powertrain.drives[rotors[0]];
    const { motor, propeller, esc, shroud } = partsOf(propulsor);
    const line = (item: BudgetLine['item'], part: BudgetLine['part'], each: number, provenance: Provenance) => ({
      ...{ item, part, rotors, provenance },
      mass: each * rotors.length,
    });
    if (!model || !motor || !propeller) return [line('propulsor', { name: key }, mass, 'weighed')];
    const shrouds = shroud ? [line('shroud', undefined, model.shroud.mass, provenanceOf(shroud))] : [];
    const bare = mass - model.shroud.mass;
    if (isIntegrated(motor)) return [line('drive', motor, bare, provenanceOf({ ...motor, massKg: bare })), ...shrouds];
    const escMass = massAtHub(propulsor, bare) + boardsMass(propulsor, rotors.length) / rotors.length;
    return [
      line('motor', motor, model.motor.mass, provenanceOf(motor)),
      line('propeller', propeller, model.propeller.mass, provenanceOf(propeller)),
      line(
        'esc',
        esc,
        Number((escMass - model.motor.mass - model.propeller.mass).toFixed(12)),
        provenanceOf(esc ?? {}),
      ),
      ...shrouds,
    ];
  });
}

/** The lines add up to the vehicle's mass. Each part keeps its own mass, whatever all-up mass the design states. */
export function massBudget(vehicle: Vehicle): BudgetLine[] {
  const { design, powertrain } = vehicle;
  const { battery, frame, equipment = [], payloads = [] } = design;
  const lines = driveLines(vehicle);
  if (battery) {
    const provenance = battery.cell && !battery.weighed ? 'estimated' : provenanceOf(battery);
    lines.push({ item: 'battery', part: battery, mass: powertrain.batteryMass, provenance });
  }
  const sized = sizingOf(vehicle);
  if (frame && sized) {
    const armLength = sum(armsOf(design, partnersOf(vehicle)).map(({ tip }) => length(tip)));
    for (const line of frameLines(frame, sized, armLength, listedRoles(design)))
      lines.push(line.item === 'bought' ? { ...line, part: frame.bought } : line);
  }
  for (const part of equipment)
    lines.push({ item: 'equipment', part, mass: part.massKg * (part.count ?? 1), provenance: provenanceOf(part) });
  for (const part of payloads) lines.push({ item: 'payload', part, mass: part.massKg, provenance: 'weighed' });
  const rest = vehicle.mass - sum(lines.map(({ mass }) => mass));
  if (Math.abs(rest) > 1e-6 * vehicle.mass) lines.push({ item: 'rest', mass: rest, provenance: 'weighed' });
  return lines;
}

/** The first bending frequency of tube arms that were sized, and how fast the rotors turn in hover [Hz]. */
export function armFrequencies(vehicle: Vehicle): { armHz: number; rotorHz: number | null } | null {
  const { design, powertrain, rotors } = vehicle;
  const tube = sizingOf(vehicle)?.tubeM;
  const arms = armsOf(design, partnersOf(vehicle));
  if (!tube || arms.length === 0 || design.frame?.bought || design.frame?.armMassKgPerM !== undefined) return null;
  const { longestArm, hubMass, rotorsPerArm } = frameLoadOf(design, powertrain, arms);
  const hover = operatingPoint(powertrain.drives[arms[0].rotors[0]], weightOf(vehicle) / rotors.length);
  return {
    armHz: bendingFrequency(tubeOf(...tube), longestArm, rotorsPerArm * hubMass),
    rotorHz: hover && hover.rpm / 60,
  };
}

export interface MassFigures {
  'mass-below-parts': { massKg: number; partsKg: number };
  'propeller-too-large': { diameterM: number; mostM: number };
  'frame-overloaded': { massKg: number; mostKg: number };
  /** Of the bought frame, and of the design. */
  'frame-differs': { arms: number[]; wheelbaseM: number[] };
}

/** An estimated mass may be this share too high before a stated all-up mass is doubted. */
const ESTIMATE_ROOM = 0.3;

export function massWarnings(vehicle: Vehicle): WarningOf<MassFigures>[] {
  const { design, mass: massKg, powertrain } = vehicle;
  const warnings: WarningOf<MassFigures>[] = [];
  const severity = 'caution';
  if (design.massKg !== undefined) {
    const parts = massBudget(vehicle).filter(({ item }) => item !== 'rest');
    const least = sum(parts.map(({ mass, provenance }) => mass * (provenance === 'estimated' ? 1 - ESTIMATE_ROOM : 1)));
    const partsKg = sum(parts.map(({ mass }) => mass));
    if (massKg < least * (1 - 1e-6))
      warnings.push({ code: 'mass-below-parts', severity, figures: { massKg, partsKg } });
  }
  const bought = design.frame?.bought;
  if (!bought) return warnings;
  const { maxPropellerM: mostM = Infinity, maxTakeoffMassKg: mostKg = Infinity } = bought;
  const diameterM = Math.max(...powertrain.drives.map(({ diameter }) => diameter ?? 0));
  // A 10.2 in propeller goes on a frame for 10 in.
  if (diameterM > 1.03 * mostM) warnings.push({ code: 'propeller-too-large', severity, figures: { diameterM, mostM } });
  if (massKg > mostKg) warnings.push({ code: 'frame-overloaded', severity, figures: { massKg, mostKg } });
  const tips = armsOf(design, partnersOf(vehicle)).map(({ tip: [x, y] }) => Math.hypot(x, y));
  const figures = { arms: [bought.arms, tips.length], wheelbaseM: [bought.wheelbaseM, 2 * Math.max(0, ...tips)] };
  if (tips.length !== bought.arms || Math.abs(figures.wheelbaseM[1] / bought.wheelbaseM - 1) > 0.05)
    warnings.push({ code: 'frame-differs', severity, figures });
  return warnings;
}
