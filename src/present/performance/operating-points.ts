import type { PowertrainReport, RotorPoint, StateReport } from '../../core/flight/index.ts';
import { formatNumber, formatQuantity, NO_VALUE, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import { TEMPERATURE } from '../../core/propulsion/index.ts';
import { percent } from './flight-figures.ts';

export interface StateRow {
  label: string;
  help?: string;
  text(state: StateReport, rotor: RotorPoint, units: UnitSystem): string;
}

function temperature({ motorTemperatureC, overheatsAfterS }: RotorPoint, units: UnitSystem): string {
  const degrees = (value: number): string => formatQuantity(value, 'temperatureC', units, 2);
  if (overheatsAfterS === null) return `≈ ${degrees(motorTemperatureC)}`;
  return `${degrees(TEMPERATURE.danger)} in ${formatNumber(overheatsAfterS, 2)} s`;
}

const ofRotor = (label: string, key: keyof OperatingFigures, quantity: Quantity, help?: string): StateRow => ({
  label,
  help,
  text: (_, rotor, units) => formatQuantity(rotor[key], quantity, units),
});
type OperatingFigures = Omit<RotorPoint, 'overheatsAfterS'>;

export const ROTOR_ROWS: StateRow[] = [
  {
    label: 'Throttle',
    help: "The ESC's duty cycle: the share of the battery's voltage that reaches the motor. It is not the stick's position, nor the share of full thrust.",
    text: (_, { throttle }) => percent(throttle),
  },
  ofRotor('Thrust', 'thrustN', 'force'),
  { label: 'Speed', text: (_, { rpm }) => formatQuantity(10 * Math.round(rpm / 10), 'rpm') },
  ofRotor('ESC input current', 'currentA', 'current'),
  ofRotor(
    'Motor current',
    'motorCurrentA',
    'current',
    "In the motor's leads. At part throttle it is more than the ESC draws, and it is what heats both.",
  ),
  ofRotor('ESC input power', 'powerW', 'power'),
  {
    label: 'Motor temperature',
    help: 'A rough estimate for the windings, once settled in the air that Conditions gives. Where they would pass 120 °C, which harms the magnets, the time that takes from cold.',
    text: (_, rotor, units) => temperature(rotor, units),
  },
];

export const VEHICLE_ROWS: StateRow[] = [
  { label: 'Battery voltage', help: 'Under this load.', text: (state) => formatQuantity(state.voltageV, 'voltage') },
  { label: 'Battery current', text: (state) => formatQuantity(state.currentA, 'current') },
  { label: 'Battery power', help: 'Accessories included.', text: (state) => formatQuantity(state.powerW, 'power') },
  {
    label: 'C load',
    help: "Current over capacity, to hold against the pack's C rating.",
    text: (state) => `${formatNumber(state.cLoad, 2)} C`,
  },
  {
    label: 'Drive efficiency',
    help: 'Shaft power over the power that the ESCs take.',
    text: (state) => percent(state.efficiency),
  },
  {
    label: 'Thrust per watt',
    help: 'Grams of thrust for each watt that the ESCs take.',
    text: (state) => `${formatNumber(state.gramsPerWatt)} g/W`,
  },
  { label: 'Thrust to weight', text: (state) => state.thrustToWeight.toFixed(2) },
];

/** Hover on a full and on a nearly empty pack, then full throttle on the same. */
export function stateColumns({
  hover,
  fullThrottle,
  battery,
}: PowertrainReport): { over: string; header: string; state: StateReport | null }[] {
  return Object.entries({ Hover: hover, 'Full throttle': fullThrottle }).flatMap(([over, { full, empty }]) => [
    { over, header: 'Full pack', state: full },
    { over, header: `${percent(battery.reserveFraction)} left`, state: empty },
  ]);
}

export const stateText = (row: StateRow, state: StateReport | null, rotor: number, units: UnitSystem): string =>
  state ? row.text(state, state.rotors[rotor], units) : NO_VALUE;

/** The index of the first rotor that hovers at the highest throttle. */
export function hardestRotor({ hover }: PowertrainReport): number {
  const throttles = hover.full?.rotors.map(({ throttle }) => Math.abs(throttle)) ?? [0];
  return throttles.findIndex((throttle) => throttle > Math.max(...throttles) - 1e-9);
}

/** The four states of the hardest-worked rotor and of the vehicle, under a row of headings. */
export function statesTable(powertrain: PowertrainReport, units: UnitSystem): string[][] {
  const rotor = hardestRotor(powertrain);
  const columns = stateColumns(powertrain);
  return [
    [`Rotor ${rotor + 1} and vehicle`, ...columns.map(({ over, header }) => `${over}, ${header.toLowerCase()}`)],
    ...[...ROTOR_ROWS, ...VEHICLE_ROWS].map((row) => [
      row.label,
      ...columns.map(({ state }) => stateText(row, state, rotor, units)),
    ]),
  ];
}
