import { sum } from '../math/index.ts';
import type { BatteryModel } from '../parts/index.ts';
import { busVoltage, vehicleLoad, type VehicleLoad } from './hover.ts';
import { steadyPoint, type OperatingPoint } from './operating-point.ts';
import { fullThrottle, type Powertrain } from './powertrain.ts';
import { operatingPoint, type ElectricDrive } from './drive.ts';
import { thrustAt } from '../aero/index.ts';

export interface ElectricPowertrain extends Powertrain {
  drives: ElectricDrive[];
  battery: BatteryModel;
  batteryVoltage: number;
}

export const isElectric = (powertrain: Powertrain): powertrain is ElectricPowertrain =>
  powertrain.drives.every((drive) => drive.model);

export const loadOf = (powertrain: ElectricPowertrain, thrusts: ArrayLike<number>): VehicleLoad =>
  vehicleLoad(powertrain, thrusts) as VehicleLoad;

/** The whole vehicle in still air. */
export interface FlightState {
  /** At the battery's terminals, with the accessories. */
  voltageV: number;
  currentA: number;
  rotors: OperatingPoint[];
}

/** With each rotor at its signed thrust [N], on a battery at an open-circuit voltage [V]. */
export function stateAt(powertrain: ElectricPowertrain, thrusts: ArrayLike<number>, openCircuit: number): FlightState {
  const voltageV = busVoltage(powertrain.battery, loadOf(powertrain, thrusts), openCircuit);
  const rotors = powertrain.drives.map((drive, index) => operatingPoint(drive, thrusts[index], voltageV));
  return withTotals(powertrain, voltageV, rotors as OperatingPoint[]);
}

export function fullThrottleState(powertrain: ElectricPowertrain, openCircuit: number): FlightState {
  const { drives, battery, accessoryPower } = powertrain;
  const kinds = [...new Set(drives)];
  const groups = kinds.map((kind) => ({
    model: kind.model,
    count: drives.filter((drive) => drive === kind).length,
  }));
  const full = fullThrottle(groups, openCircuit, battery.resistance, accessoryPower);
  // Where the motors do not turn at all, the battery is at rest.
  const voltage = full.voltage || openCircuit;
  const points = groups.map(({ model }, index) => steadyPoint(model, thrustAt(model, full.speeds[index]), voltage));
  return withTotals(
    powertrain,
    voltage,
    drives.map((drive) => points[kinds.indexOf(drive)]),
  );
}

function withTotals({ accessoryPower }: Powertrain, voltageV: number, rotors: OperatingPoint[]): FlightState {
  return { voltageV, currentA: sum(rotors.map(({ currentA }) => currentA)) + accessoryPower / voltageV, rotors };
}
