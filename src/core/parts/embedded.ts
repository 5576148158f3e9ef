/** Parts as a design holds them: their figures beside the id of the entry that they came from. */
import type { BenchRun } from './schema.ts';
import { rating, type Figures, type Part, type PartKind } from './entry.ts';
import { KINDS } from './kinds/registry.ts';

const NO_FIGURES = [
  'id',
  'name',
  'source',
  'weighed',
  'price',
  'count',
  'model',
  'packsInSeries',
  'packsInParallel',
  'cell',
  'cellsInParallel',
];

const keysThat = (kind: PartKind, role: 'defines' | 'follows'): string[] =>
  Object.entries(KINDS[kind].fields).flatMap(([key, { identity }]) => (identity === role ? key : []));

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
  a.airDensityKgM3 === b.airDensityKgM3 &&
  canonical([a.points, a.spotChecks ?? []]) === canonical([b.points, b.spotChecks ?? []]);

export const isAnotherPart = (kind: PartKind, before: Part, after: Part): boolean =>
  keysThat(kind, 'defines').some((key) => before[key as keyof Part] !== after[key as keyof Part]);

/**
 * A part after the user has changed a figure within a design. A catalogue part that thereby becomes another part loses
 * its id, its name and the figures that went with the old one, so that estimates take their place. A mass
 * that is typed counts as weighed.
 */
export function revisePart<Of extends Part>(kind: PartKind, before: Of, after: Of): Of {
  if (!isAnotherPart(kind, before, after)) {
    if (before.massKg === after.massKg) return after;
    return after.massKg === undefined ? (without(after, ['weighed']) as Of) : { ...after, weighed: true };
  }
  const nameOf = (part: Part): string => `Custom ${rating({ kind, figures: part })}`;
  if (before.id === undefined) return before.name === nameOf(before) ? { ...after, name: nameOf(after) } : after;
  return {
    ...without(after, ['id', 'source', 'weighed', 'price', ...keysThat(kind, 'follows')]),
    name: nameOf(after),
  } as Of;
}
