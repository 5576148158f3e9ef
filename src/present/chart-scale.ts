import { scaleLinear, scaleLog } from 'd3-scale';
import { toUnit, unitFor, type UnitSystem } from '../core/math/index.ts';
import type { Axis } from './chart.ts';

interface Scale {
  title: string;
  ticks: { text: string; pixel: number }[];
  pixel(baseValue: number): number;
}

/** From an axis to pixels, with about `ticks` labels in the reader's units. */
export function scaleOf(axis: Axis, values: number[], [from, to]: number[], units: UnitSystem, ticks = 5): Scale {
  const unit = unitFor(axis.quantity ?? 'number', units, Math.max(...values.map(Math.abs)));
  const least = toUnit(axis.min ?? Math.min(...values), unit);
  const greatest = toUnit(axis.max ?? Math.max(...values), unit);
  const most = greatest > least ? greatest : least + (Math.abs(least) || 1);
  const scale = (axis.logarithmic ? scaleLog : scaleLinear)([least, most], [from, to]);
  // A logarithmic scale has a tick at every whole multiple of each power of ten, and labels only those that fit.
  const label = scale.tickFormat(ticks, '.8~f');
  const symbol = axis.unit ?? unit.symbol;
  return {
    title: symbol ? `${axis.title} (${symbol})` : axis.title,
    ticks: scale.ticks(ticks).flatMap((tick) => (label(tick) ? { text: label(tick), pixel: scale(tick) } : [])),
    pixel: (value) => scale(toUnit(value, unit)),
  };
}
