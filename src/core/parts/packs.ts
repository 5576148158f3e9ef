import type { Figures, PartOfKind } from './entry.ts';
import { CHEMISTRIES } from './kinds/battery.ts';
import type { Battery } from './schema.ts';
import { connectorFor, wireFor } from './stock.ts';

const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits));

/** Identical packs wired together, as one pack. The mass of the leads that join them is not included. */
export function combinePacks(pack: Figures<'battery'>, inSeries: number, inParallel: number): Figures<'battery'> {
  return {
    ...pack,
    cellsInSeries: pack.cellsInSeries * inSeries,
    capacityAh: tidy(pack.capacityAh * inParallel),
    ...(pack.massKg === undefined ? {} : { massKg: tidy(pack.massKg * inSeries * inParallel) }),
    ...(pack.resistanceOhm === undefined ? {} : { resistanceOhm: tidy((pack.resistanceOhm * inSeries) / inParallel) }),
  };
}

/** Strips, insulators, balance wires and wrapping, over the cells' mass. */
const WRAPPING = 0.025;
/** Of the two welded strips of one cell [Ω]. */
const STRIP_RESISTANCE = 0.001;
/** Both conductors of the lead [m]. */
const LEAD_LENGTH = 0.2;
/** A lead is chosen for the cells' rating, but for no more than empties them in ten minutes [1/h]. */
const MOST_LEAD_C = 6;
/** DC less AC resistance, times the capacity [Ω A h]: the median of the five data sheets that give both. */
const DC_OVER_AC = 0.028;

/**
 * One pack of `inSeries` × `inParallel` cells, with the mass and resistance of its strips, wrapping, lead and plug. Where
 * the cell states no resistance at all, the pack states none, and the battery model estimates it.
 */
export function packOfCells(cell: PartOfKind['cell'], inSeries: number, inParallel: number): Battery {
  const { chemistry = 'li-ion', capacityAh, continuousCurrentA, burstCurrentA, acResistanceOhm } = cell;
  const current = inParallel * Math.min(continuousCurrentA ?? Infinity, MOST_LEAD_C * capacityAh);
  const [wire, plug] = [wireFor(current), connectorFor(current)];
  const leadResistance = LEAD_LENGTH * wire.resistancePerLength + plug.resistance / plug.count;
  const leadMass = LEAD_LENGTH * wire.massPerLength + plug.count * plug.mass;
  const resistance = cell.resistanceOhm ?? (acResistanceOhm && acResistanceOhm + DC_OVER_AC / capacityAh);
  // The model knows one voltage curve for each chemistry. A cell that runs lower is given the charge of equal energy.
  const usualVoltage = CHEMISTRIES[chemistry].nominalCellV;
  const chargeAh = capacityAh * Math.min(1, (cell.nominalVoltageV ?? usualVoltage) / usualVoltage);
  return {
    name: `${inSeries}S${inParallel}P of ${cell.name ?? 'cells'}`.slice(0, 200),
    chemistry,
    cellsInSeries: inSeries,
    capacityAh: tidy(chargeAh * inParallel, 4),
    ...(continuousCurrentA && { continuousC: tidy(continuousCurrentA / chargeAh, 4) }),
    ...(burstCurrentA && { burstC: tidy(burstCurrentA / chargeAh, 4) }),
    ...(resistance && {
      resistanceOhm: tidy(((resistance + STRIP_RESISTANCE) * inSeries) / inParallel + leadResistance, 4),
    }),
    massKg: tidy(inSeries * inParallel * cell.massKg * (1 + WRAPPING) + leadMass, 4),
    cell,
    cellsInParallel: inParallel,
  };
}
