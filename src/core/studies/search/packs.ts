/** The batteries that a search tries: bought packs, alone or joined, and packs built from cells. */
import { isOwn, packOfCells, partOf, type Battery, type Catalogue, type Entry } from '../../parts/index.ts';
import { InputError } from '../../common/index.ts';
import { USUAL_CELLS, USUAL_PACKS, type Brief } from './brief.ts';

/** `id` is that of a pack, or of the cell from which one pack is built. */
export interface PackChoice {
  id: string;
  series: number;
  parallel: number;
}

type Stock = Pick<Catalogue, 'batteries'> & Partial<Pick<Catalogue, 'cells'>>;

/** A search that release 0.1.0 saved has no list of cells. */
export function packEntryOf({ batteries, cells = [] }: Stock, id: string): Entry<'battery' | 'cell'> {
  const entry = batteries.find((it) => it.id === id) ?? cells.find((it) => it.id === id);
  if (!entry) throw new InputError(`the part "${id}" is not among those that the brief allows`);
  return entry;
}

export function batteryOf(parts: Stock, { id, series, parallel }: PackChoice): Battery {
  const entry = packEntryOf(parts, id);
  if (entry.kind === 'cell') return packOfCells(partOf(entry), series, parallel);
  return {
    ...partOf(entry),
    ...(series > 1 && { packsInSeries: series }),
    ...(parallel > 1 && { packsInParallel: parallel }),
  };
}

export const packCount = ({ packsInSeries = 1, packsInParallel = 1 }: Battery): number =>
  packsInSeries * packsInParallel;

/** For an aircraft of this all-up mass [kg]. A brief that asks for many in parallel has said what it accepts. */
export function mostPacks({ maxPacks, maxPacksInParallel }: Brief, massKg: number): number {
  if (maxPacks !== undefined) return maxPacks;
  if (maxPacksInParallel > USUAL_PACKS.heavy) return 2 * maxPacksInParallel;
  return massKg < USUAL_PACKS.heavyFromKg ? USUAL_PACKS.light : USUAL_PACKS.heavy;
}

/** Larger batteries are built from two packs in series. */
const MOST_CELLS_IN_ONE_PACK = 6;
/** A pack is large from this share of the largest with its cell count. */
const LARGE_SHARE = 0.7;
/** From this capacity [A h] it is carried in pairs even so. */
const PAIRED_FROM = 8;
/** Of a pack that is welded from cells: the usual counts in parallel, and the most in series and in all. */
const WELDED = { parallel: [1, 2, 3, 4, 6, 8], mostInSeries: 24, mostCells: 48 };

/**
 * Each pack alone, and the ways in which builders combine them. Only the larger packs of each cell count are combined,
 * since several small ones are a worse way to get what one large one gives.
 */
export function packChoices(brief: Brief, { batteries, cells = [] }: Stock): PackChoice[] {
  const largest = new Map<number, number>();
  for (const { figures } of batteries) {
    if (figures.cellsInSeries > 1)
      largest.set(figures.cellsInSeries, Math.max(largest.get(figures.cellsInSeries) ?? 0, figures.capacityAh));
  }
  const most = mostPacks(brief, brief.allUpMassKg ?? brief.maxMassKg ?? Infinity);
  const bought = batteries.flatMap((entry) => {
    const { cellsInSeries, capacityAh } = entry.figures;
    const isNamed = isOwn(entry) || brief.batteries?.ids !== undefined;
    const isLarge = isNamed || capacityAh >= LARGE_SHARE * (largest.get(cellsInSeries) ?? Infinity);
    const mostOfIt = Math.min(most, isLarge ? Infinity : cellsInSeries > 1 && capacityAh >= PAIRED_FROM ? 2 : 1);
    const choices: PackChoice[] = [];
    for (const series of 2 * cellsInSeries > MOST_CELLS_IN_ONE_PACK ? [1, 2] : [1]) {
      const count = series * cellsInSeries;
      if (!(brief.cells?.includes(count) ?? (isNamed || USUAL_CELLS.includes(count)))) continue;
      const mostInParallel = Math.min(brief.maxPacksInParallel, mostOfIt / series);
      for (let parallel = 1; parallel <= mostInParallel; parallel++) choices.push({ id: entry.id, series, parallel });
    }
    return choices;
  });
  const shapes = [...new Set(brief.cells ?? USUAL_CELLS)]
    .flatMap((series) => WELDED.parallel.map((parallel) => ({ series, parallel })))
    .filter(({ series, parallel }) => series <= WELDED.mostInSeries && series * parallel <= WELDED.mostCells)
    // Where more cells would lie abreast than in series, a builder raises the voltage instead.
    .filter(({ series, parallel }) => parallel <= Math.max(2, series));
  return [...bought, ...cells.flatMap(({ id }) => shapes.map((shape) => ({ id, ...shape })))];
}
