import type { Figures } from './entry.ts';

/** Identical packs wired together, as one pack. The mass of the leads that join them is not included. */
export function combinePacks(pack: Figures<'battery'>, inSeries: number, inParallel: number): Figures<'battery'> {
  const scaled = (value: number, factor: number): number => Number((value * factor).toPrecision(12));
  return {
    ...pack,
    cellsInSeries: pack.cellsInSeries * inSeries,
    capacityAh: scaled(pack.capacityAh, inParallel),
    ...(pack.massKg === undefined ? {} : { massKg: scaled(pack.massKg, inSeries * inParallel) }),
    ...(pack.resistanceOhm === undefined ? {} : { resistanceOhm: scaled(pack.resistanceOhm, inSeries / inParallel) }),
  };
}
