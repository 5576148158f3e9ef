import { formatNumber, formatQuantity, type Quantity, type UnitSystem } from '../../core/math/units.ts';
import type { Figures, PartKind } from '../../core/parts/entry.ts';
import { BASES, CHEMISTRIES, inches } from '../../core/parts/figures.ts';

/** "3–6S", "up to 6S" or "from 3S". */
export function cellRange({ cellsMin, cellsMax }: { cellsMin?: number; cellsMax?: number }): string | undefined {
  if (cellsMin && cellsMax) return cellsMin === cellsMax ? `${cellsMax}S` : `${cellsMin}–${cellsMax}S`;
  return cellsMax ? `up to ${cellsMax}S` : cellsMin ? `from ${cellsMin}S` : undefined;
}

/** The few figures by which a part of its kind is chosen, on one line. */
export function keyFigures(kind: PartKind, figures: Figures, system: UnitSystem = 'metric'): string {
  const amount = (value: number | undefined, quantity: Quantity): string | undefined =>
    value === undefined ? undefined : formatQuantity(value, quantity, system).replace(/\.0+ |(\.\d*[1-9])0+ /, '$1 ');
  const words = {
    motor: (motor: Figures<'motor'>) => [
      amount(motor.kvRpmPerV, 'kv'),
      amount(motor.resistanceOhm, 'resistance'),
      amount(motor.maxCurrentA, 'current'),
      cellRange(motor),
    ],
    propeller: ({ diameterM, pitchM, blades, ct, basis = 'measured' }: Figures<'propeller'>) => [
      `${inches(diameterM)} × ${inches(pitchM)} in`,
      blades === 1 ? '1 blade' : `${blades} blades`,
      ct === undefined ? undefined : `CT ${formatNumber(ct)} ${BASES[basis].toLowerCase()}`,
    ],
    esc: (esc: Figures<'esc'>) => [amount(esc.continuousCurrentA, 'current'), cellRange(esc)],
    battery: ({ cellsInSeries, chemistry = 'lipo', capacityAh, continuousC }: Figures<'battery'>) => [
      `${cellsInSeries}S ${CHEMISTRIES[chemistry].name}`,
      amount(capacityAh, 'chargeAh'),
      continuousC === undefined ? undefined : `${continuousC}C`,
    ],
  }[kind](figures as never);
  return [...words, amount(figures.massKg, 'mass')].filter(Boolean).join(' · ');
}
