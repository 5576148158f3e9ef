import { formatQuantity, type Quantity, type UnitSystem } from '../math/units.ts';
import type { Figures } from './entry.ts';
import { nominalVoltage } from './figures.ts';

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

/** What a pack comes to, on one line: cells, voltage, capacity, energy, rated current and mass. */
export function packFigures(pack: Figures<'battery'>, system: UnitSystem): string {
  const { cellsInSeries, capacityAh, continuousC, massKg } = pack;
  const amounts: [number | undefined, Quantity][] = [
    [nominalVoltage(pack), 'voltage'],
    [capacityAh, 'chargeAh'],
    [3600 * capacityAh * nominalVoltage(pack), 'energy'],
    [continuousC && continuousC * capacityAh, 'current'],
    [massKg, 'mass'],
  ];
  const words = amounts.flatMap(([value, quantity]) => (value ? formatQuantity(value, quantity, system) : []));
  return [`${cellsInSeries}S`, ...words].join(' · ');
}
