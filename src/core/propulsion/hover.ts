import { bisect } from '../math/index.ts';
import { loadedVoltage, openCircuitVoltage, type Load } from './battery.ts';
import type { BatteryModel } from '../parts/index.ts';
import type { OperatingPoint } from './operating-point.ts';
import { forwardThrust, operatingPoint } from './drive.ts';
import type { Powertrain } from './powertrain.ts';
import { leastSupply, demandAt, emptyDemand } from './steady.ts';
import { speedFor } from '../aero/index.ts';

/** What the whole vehicle asks of its battery, accessories included. */
export interface VehicleLoad extends Load {
  /** The least bus voltage at which every rotor still holds its thrust [V]. */
  leastVoltage: number;
}

const demand = emptyDemand();

/** In still air. Null unless every propulsor is electric. */
export function vehicleLoad(powertrain: Powertrain, rotorThrusts: ArrayLike<number>): VehicleLoad | null {
  const { drives } = powertrain;
  const load = { power: powertrain.accessoryPower, current: 0, leastVoltage: 0 };
  for (let index = 0; index < drives.length; index++) {
    const drive = drives[index];
    if (!drive.model) return null;
    const thrust = forwardThrust(drive, rotorThrusts[index]);
    if (thrust === 0) continue;
    const asBefore = index > 0 && drive === drives[index - 1] && rotorThrusts[index] === rotorThrusts[index - 1];
    if (!asBefore) demandAt(drive.model, speedFor(drive.model, thrust), demand);
    load.power += demand.power;
    load.current += demand.current;
    load.leastVoltage = Math.max(load.leastVoltage, leastSupply(drive.model, demand));
  }
  return load;
}

export function busVoltage(battery: BatteryModel, load: Load, openCircuit: number): number {
  return loadedVoltage(openCircuit, battery.resistance, load.power, load.current);
}

/** Whether the battery gives the load its power, above its cut-off and with every throttle within its cap. */
export function sustains(battery: BatteryModel, load: VehicleLoad, openCircuit: number): boolean {
  const voltage = busVoltage(battery, load, openCircuit);
  return (
    voltage >= Math.max(load.leastVoltage, battery.cutOffVoltage) && voltage * voltage > battery.resistance * load.power
  );
}

/** From the battery [A]. */
export function loadCurrent(battery: BatteryModel, load: Load, openCircuit: number): number {
  return load.power / busVoltage(battery, load, openCircuit) + load.current;
}

/** From the battery [W]. */
export function loadPower(battery: BatteryModel, load: Load, openCircuit: number): number {
  return load.power + load.current * busVoltage(battery, load, openCircuit);
}

const DISCHARGE_STEPS = 16;

/** From full to `endCharge` [s], while the current [A] depends on the open-circuit voltage. */
export function dischargeTime(
  battery: BatteryModel,
  endCharge: number,
  currentAt: (openCircuit: number) => number,
): number {
  const width = (1 - endCharge) / DISCHARGE_STEPS;
  let time = 0;
  for (let step = 0; step < DISCHARGE_STEPS; step++) {
    time += (battery.capacity * width) / currentAt(openCircuitVoltage(battery, endCharge + (step + 0.5) * width));
  }
  return time;
}

/** From full to the reserve, or to the state of charge at which the load can no longer be held, if that comes first. */
export function endurance(
  battery: BatteryModel,
  load: VehicleLoad,
  reserve: number,
): { time: number; endCharge: number } {
  const holds = (charge: number): boolean => sustains(battery, load, openCircuitVoltage(battery, charge));
  const endCharge = holds(reserve) ? reserve : holds(1) ? bisect(holds, 1, reserve, 30) : 1;
  return { time: dischargeTime(battery, endCharge, (voltage) => loadCurrent(battery, load, voltage)), endCharge };
}

/** Power, current, voltage and rotors are at the powertrain's state of charge; the time covers the discharge. */
export interface HoverPerformance {
  /** From the battery, accessories included. */
  powerW: number;
  currentA: number;
  voltageV: number;
  /** 0 when not even a full pack holds these thrusts. */
  timeMin: number;
  /** The state of charge at landing: the reserve, or more when the throttle runs out first. */
  endCharge: number;
  rotors: OperatingPoint[];
}

/** With each rotor at its signed thrust [N]. Null unless every propulsor is electric. */
export function hoverPerformance(
  { powertrain }: { powertrain: Powertrain },
  rotorThrusts: ArrayLike<number>,
): HoverPerformance | null {
  const { battery, batteryVoltage } = powertrain;
  const load = vehicleLoad(powertrain, rotorThrusts);
  if (!load || !battery || batteryVoltage === null || load.power === 0) return null;
  const voltageV = busVoltage(battery, load, batteryVoltage);
  const powerW = loadPower(battery, load, batteryVoltage);
  const { time, endCharge } = endurance(battery, load, powertrain.reserve);
  const rotors = powertrain.drives.map(
    (drive, index) => operatingPoint(drive, rotorThrusts[index], voltageV) as OperatingPoint,
  );
  return { powerW, currentA: powerW / voltageV, voltageV, timeMin: time / 60, endCharge, rotors };
}
