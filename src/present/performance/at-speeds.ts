/** Steady flight at chosen speeds, worded once for the page and the terminal. */
import type { AtSpeed, FlightLimit } from '../../core/flight/index.ts';
import { formatNumber, toUnit, unitFor, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import { badge, type TextColumn } from '../columns.ts';

export const FLIGHT_LIMIT_WORDS: Record<FlightLimit, string> = {
  lean: 'the lean limit',
  throttle: 'the throttle’s limit',
  battery: 'the battery’s cut-off',
};

export function atSpeedColumns(units: UnitSystem): TextColumn<AtSpeed>[] {
  const figure = (header: string, quantity: Quantity, key: keyof AtSpeed, size = 10): TextColumn<AtSpeed> => {
    const unit = unitFor(quantity, units, size);
    return {
      header,
      unit: unit.symbol,
      value: ({ [key]: value }) => (typeof value === 'number' ? formatNumber(toUnit(value, unit)) : '–'),
    };
  };
  return [
    figure('Speed', 'speed', 'speedMS'),
    figure('Climb', 'speed', 'climbMS'),
    figure('Power', 'power', 'powerW'),
    figure('Lean', 'angle', 'tiltRad', 1),
    figure('Throttle', 'percent', 'throttle', 1),
    {
      header: 'Reachable',
      text({ limitedBy, inOwnWake }) {
        if (limitedBy) return badge(`No: past ${FLIGHT_LIMIT_WORDS[limitedBy]}`, 'bad');
        return inOwnWake ? badge('In its own wake', 'warn') : 'Yes';
      },
    },
  ];
}
