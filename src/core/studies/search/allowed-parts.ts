import { isOwn, type Catalogue, type Entry } from '../../parts/index.ts';
import { InputError, type WarningOf } from '../../common/index.ts';
import { type Brief, type PartFilter } from './brief.ts';
import { isForMultirotors, usualPropellers, type PropellerRange } from './pairing.ts';
import { lacksMass, withoutSecondBest } from './second-best.ts';
import { usesPrices } from './ranking.ts';

export const PART_LISTS = ['motors', 'propellers', 'escs', 'batteries'] as const;
export type PartList = (typeof PART_LISTS)[number];
export const LIST_NAMES = { motors: 'motors', propellers: 'propellers', escs: 'ESCs', batteries: 'batteries' };

/** The figures that the scores hang on. Where one is missing, the models estimate it from a trend. */
const KEY_FIGURES = {
  motor: ['massKg', 'resistanceOhm', 'noLoadCurrentA', 'maxCurrentA'],
  propeller: ['ct', 'cp'],
  esc: ['massKg'],
  battery: ['massKg'],
} as const;
export type KeyFigure = (typeof KEY_FIGURES)[keyof typeof KEY_FIGURES][number];

export const estimatedFigures = (entry: Entry): KeyFigure[] =>
  ((KEY_FIGURES as Record<string, readonly KeyFigure[]>)[entry.kind] ?? []).filter((field) =>
    field === 'massKg' ? lacksMass(entry) : !(field in entry.figures),
  );

/** A rating that is missing and has no trend to stand in for it. */
function lacksRating(entry: Entry): boolean {
  if (entry.kind === 'battery') return entry.figures.continuousC === undefined;
  if (entry.kind === 'cell') return entry.figures.continuousCurrentA === undefined;
  if (entry.kind !== 'esc') return false;
  const { continuousCurrentA, cellsMax, maxVoltageV } = entry.figures;
  return continuousCurrentA === undefined || (cellsMax ?? maxVoltageV) === undefined;
}

export interface SearchFigures {
  /** `unpriced` are the kinds of which no part has a price. */
  'priced-parts-only': { unpriced: PartList[] };
}

/** The parts that a brief allows. */
export interface AllowedParts {
  parts: Catalogue;
  /** By motor id; a motor without one may turn any propeller. */
  propellerRanges: Record<string, PropellerRange>;
  warnings: WarningOf<SearchFigures>[];
}

/** Throws an `InputError` when the brief leaves no part of some kind, naming the condition that removed the last. */
export function allowedParts(brief: Brief, catalogue: Catalogue): AllowedParts {
  const unpriced: PartList[] = [];
  function allowed(list: PartList): Entry[] {
    const filter: PartFilter = brief[list] ?? {};
    const name = LIST_NAMES[list];
    let entries: Entry[] =
      list === 'batteries' && brief.packsFromCells ? [...catalogue.batteries, ...catalogue.cells] : catalogue[list];
    const keep = (test: (entry: Entry) => boolean, complaint: string): void => {
      entries = entries.filter(test);
      if (entries.length === 0) throw new InputError(complaint);
    };
    keep(() => true, `${list}: the catalogue has no ${name}`);
    const makers = checkedNames(`${list}.makers`, filter.makers, entries, 'maker');
    const ids = checkedNames(`${list}.ids`, filter.ids, entries, 'id');
    keep(
      (entry) => !filter.mineOnly || isOwn(entry),
      `${list}: you have no ${name} of your own; add some in the Catalogue`,
    );
    keep(
      ({ id, maker }) => (ids?.has(id.toLowerCase()) ?? true) && (makers?.has(maker.toLowerCase()) ?? true),
      `${list}: none meets all of these conditions`,
    );
    keep(({ flags }) => flags.length === 0, `${list}: all that are allowed are flagged as doubtful`);
    keep(
      (entry) => !lacksRating(entry),
      `${list}: none that is allowed states its ratings; enter them in the Catalogue`,
    );
    keep(
      (entry) => !brief.excludeEstimates || estimatedFigures(entry).length === 0,
      `excludeEstimates: all the ${name} that are allowed have an estimated figure`,
    );
    keep(
      (entry) => brief.includeAeroplaneParts || !!ids || isForMultirotors(entry),
      `${list}: none that is allowed is made for multirotors; include aeroplane parts to search them`,
    );
    keep(
      (entry) => entry.kind !== 'cell' || entry.figures.format !== 'pouch' || !!ids || !!makers || isOwn(entry),
      `${list}: only pouch cells are left, which must be named`,
    );
    const [least, most] = [brief.minPropellerM ?? 0, brief.maxPropellerM ?? Infinity];
    keep(
      ({ kind, figures }) =>
        kind !== 'propeller' || (figures.diameterM >= least - 1e-9 && figures.diameterM <= most + 1e-9),
      `${brief.minPropellerM ? 'minPropellerM' : 'maxPropellerM'}: no propeller that is allowed has such a diameter`,
    );
    // A part without a price must not pass as free beside others that have one.
    if (usesPrices(brief) && entries.some(({ price }) => price !== undefined)) {
      entries = entries.filter(({ price }) => price !== undefined);
    } else unpriced.push(list);
    return ids ? entries : withoutSecondBest(entries, usesPrices(brief));
  }

  const allowedIds = new Set(PART_LISTS.flatMap(allowed).map(({ id }) => id));
  const warnings: WarningOf<SearchFigures>[] = [];
  if (usesPrices(brief) && unpriced.length === PART_LISTS.length) {
    const field = brief.budget === undefined ? 'price' : 'budget';
    throw new InputError(`${field}: none of these parts has a price; enter some in the Catalogue`);
  }
  if (usesPrices(brief)) {
    warnings.push({
      code: 'priced-parts-only',
      severity: unpriced.length > 0 ? 'caution' : 'note',
      figures: { unpriced },
    });
  }
  return {
    parts: withParts(catalogue, allowedIds),
    propellerRanges: brief.includeUnusualPairings ? {} : usualPropellers(catalogue),
    warnings,
  };
}

/** The makers or ids of a filter, in lower case. Throws on one that no entry has. */
function checkedNames(
  field: string,
  given: string[] | undefined,
  entries: Entry[],
  key: 'maker' | 'id',
): Set<string> | undefined {
  const spelling = (name: string): string => name.trim().toLowerCase();
  const known = entries.map((entry) => entry[key]);
  const spellings = new Set(known.map(spelling));
  const unknown = given?.find((name) => !spellings.has(spelling(name)));
  if (unknown === undefined) return given && new Set(given.map(spelling));
  const hint = key === 'maker' ? `; it has ${[...new Set(known)].filter(Boolean).sort().join(', ')}` : '';
  throw new InputError(`${field}: "${unknown}" is not in the catalogue${hint}`);
}

/** Only the parts with these ids, and the runs that tie two of them together. */
export function withParts({ benchRuns, ...lists }: Catalogue, ids: ReadonlySet<string | null>): Catalogue {
  const only = Object.entries<Entry[]>(lists).map(([list, entries]) => [list, entries.filter(({ id }) => ids.has(id))]);
  const runs = benchRuns.filter((run) => ids.has(run.motorId) && ids.has(run.propellerId));
  return { ...Object.fromEntries(only), benchRuns: runs };
}
