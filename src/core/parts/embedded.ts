/** Parts as a design holds them: their figures beside the id of the entry that they came from. */
import type { BenchRun } from './schema.ts';
import type { Figures, Part, PartKind } from './entry.ts';
import { rating } from './figures.ts';

const NO_FIGURES = ['id', 'name', 'source', 'price', 'model', 'packsInSeries', 'packsInParallel'];

/** With another value of one of these it is another part, and no longer a correction of the same one. */
const DEFINING_KEYS: Record<PartKind, string[]> = {
  motor: ['kvRpmPerV'],
  propeller: ['diameterM', 'pitchM', 'blades'],
  esc: [],
  battery: ['cellsInSeries', 'capacityAh'],
};

/** What was published or measured of the old part, and says nothing of the new one. */
const OUTDATED_KEYS: Record<PartKind, string[]> = {
  motor: ['resistanceOhm', 'noLoadCurrentA', 'noLoadVoltageV'],
  propeller: ['ct', 'cp', 'points', 'basis', 'massKg', 'inertiaKgM2'],
  esc: [],
  battery: ['massKg', 'resistanceOhm'],
};

const without = (part: object, keys: readonly string[]): Record<string, unknown> =>
  Object.fromEntries(Object.entries(part).filter(([key, value]) => value !== undefined && !keys.includes(key)));

export const figuresOf = (part: Part): Figures => without(part, NO_FIGURES) as Figures;

/** JSON in which the order of the keys makes no difference. */
const canonical = (value: object): string =>
  JSON.stringify(value, (_, item: unknown) =>
    item && typeof item === 'object' && !Array.isArray(item) ? Object.fromEntries(Object.entries(item).sort()) : item,
  );

export const hasSameFigures = (a: Part, b: Part): boolean => canonical(figuresOf(a)) === canonical(figuresOf(b));

export const isSameRun = (a: BenchRun, b: BenchRun): boolean =>
  a.airDensityKgM3 === b.airDensityKgM3 && canonical(a.points) === canonical(b.points);

export const isAnotherPart = (kind: PartKind, before: Part, after: Part): boolean =>
  DEFINING_KEYS[kind].some((key) => before[key as keyof Part] !== after[key as keyof Part]);

/**
 * A part after the user has changed a figure within a design. A catalogue part that thereby becomes another part loses
 * its id, its name and the figures that went with the old one, so that estimates take their place.
 */
export function revisePart<Of extends Part>(kind: PartKind, before: Of, after: Of): Of {
  if (!isAnotherPart(kind, before, after)) return after;
  const nameOf = (part: Part): string => `Custom ${rating({ kind, figures: part } as Parameters<typeof rating>[0])}`;
  if (before.id === undefined) return before.name === nameOf(before) ? { ...after, name: nameOf(after) } : after;
  return { ...without(after, ['id', 'source', 'price', ...OUTDATED_KEYS[kind]]), name: nameOf(after) } as Of;
}
