/** Puts a catalogue part into a design, where it belongs. */
import { InputError } from '../common/index.ts';
import {
  isIntegrated,
  MOST_CELLS_IN_PARALLEL,
  packOfCells,
  partOf,
  type BenchRun,
  type ElectricPropulsor,
  type Entry,
  type PartOfKind,
} from '../parts/index.ts';
import { FRAMES } from '../structure/index.ts';
import { resized, withFrame } from './lay-out.ts';
import type { Design } from './schema.ts';

/** Rotors that stand over each other share an arm. */
const armCount = ({ rotors }: Pick<Design, 'rotors'>): number =>
  new Set(rotors.flatMap(({ positionM: [x, y] }) => (x === 0 && y === 0 ? [] : `${x.toFixed(3)} ${y.toFixed(3)}`)))
    .size;

/** The ids of the flat and coaxial templates with as many arms as the frame, the usual one first. */
export const layoutsOn = ({ arms }: PartOfKind['frame']): string[] =>
  FRAMES.filter(({ family, rotors }) => family !== 'vectored' && armCount({ rotors }) === arms).map(({ id }) => id);

export function templateFor(frame: PartOfKind['frame']): string {
  const [template] = layoutsOn(frame);
  if (!template)
    throw new InputError(`${frame.name ?? 'The frame'} has ${frame.arms} arms, and no layout has that many.`);
  return template;
}

/** The frame sets the wheelbase and the masses. A layout with as many arms stays, as an X8 does on a quad's frame. */
export function withBoughtFrame(design: Design, bought: PartOfKind['frame']): Design {
  const framed = { ...design, frame: design.frame ?? {} };
  const laidOut = armCount(design) === bought.arms ? framed : withFrame(framed, templateFor(bought));
  const frame = { ...laidOut.frame, bought };
  for (const key of ['bodyMassKg', 'armMassKgPerM', 'price', 'sized'] as const) frame[key] = undefined;
  return { ...laidOut, rotors: resized(laidOut.rotors, bought.wheelbaseM / 2), frame };
}

/** The pack of these cells that is nearest to the design's battery in voltage and capacity. */
export function packLike(cell: PartOfKind['cell'], battery: Design['battery']): NonNullable<Design['battery']> {
  const { cellsInSeries = 6, capacityAh = 0, packsInSeries = 1, packsInParallel = 1 } = battery ?? {};
  const inParallel = Math.round((capacityAh * packsInParallel) / cell.capacityAh);
  return packOfCells(
    cell,
    Math.min(200, cellsInSeries * packsInSeries),
    Math.min(MOST_CELLS_IN_PARALLEL, inParallel || 1),
  );
}

/** A motor, propeller or ESC goes on every electric propulsor. `runOf` finds the thrust-stand run of the new pair. */
export function withPart(
  design: Design,
  entry: Entry,
  runOf: (motorId: string, propellerId: string) => BenchRun | undefined,
): Design {
  switch (entry.kind) {
    case 'frame':
      return withBoughtFrame(design, partOf(entry));
    case 'equipment':
      return { ...design, equipment: [...(design.equipment ?? []), partOf(entry)] };
    case 'battery':
      return { ...design, battery: partOf(entry) };
    case 'cell':
      return { ...design, battery: packLike(partOf(entry), design.battery) };
  }
  const propulsors = Object.entries(design.propulsors);
  if (!propulsors.some(([, { kind }]) => kind === 'electric'))
    throw new InputError(`“${design.name}” has ideal propulsors. Choose “Real parts” under Propulsion first.`);
  const changed = (before: ElectricPropulsor): ElectricPropulsor => {
    const after: ElectricPropulsor = { ...before, [entry.kind]: partOf(entry) };
    if (entry.kind === 'esc') return after;
    const { motor, propeller, esc } = after;
    const benchRun = motor.id && propeller.id ? runOf(motor.id, propeller.id) : undefined;
    return { ...after, esc: isIntegrated(motor) ? undefined : esc, benchRun };
  };
  const entries = propulsors.map(([key, one]) => [key, one.kind === 'electric' ? changed(one) : one]);
  return { ...design, propulsors: Object.fromEntries(entries) };
}
