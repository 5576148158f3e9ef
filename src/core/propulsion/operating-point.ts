import type { DriveModel } from './drive-model.ts';
import { demandUnder, emptyDemand, motorCurrent } from './steady.ts';
import { emptyLoads, loadsForThrust, rpmOf } from '../aero/index.ts';

/** A drive running steadily. Voltage, current and power are at the ESC's input. */
export interface OperatingPoint {
  thrustN: number;
  rpm: number;
  torqueNm: number;
  voltageV: number;
  currentA: number;
  powerW: number;
  shaftPowerW: number;
  /** In the motor's leads: more than `currentA` at part throttle. */
  motorCurrentA: number;
  /** The ESC's duty cycle: the share of the supply voltage that reaches the motor. Above 1 when out of reach. */
  throttle: number;
  /** Of the windings, once settled. */
  motorTemperatureC: number;
}

const loads = emptyLoads();
const demand = emptyDemand();

/**
 * At a forward thrust [N] and a supply voltage [V], with the air coming from ahead at `axial` [m/s]. Beyond full throttle,
 * what it would take.
 */
export function steadyPoint(model: DriveModel, thrust: number, voltage: number, axial = 0): OperatingPoint {
  const { speed, torque } = loadsForThrust(model, thrust, axial, 0, loads);
  demandUnder(model, speed, torque, demand);
  const running = thrust > 0 ? 1 : 0;
  const power = running * (demand.power + demand.current * Math.max(voltage, demand.voltage));
  return {
    thrustN: thrust,
    rpm: rpmOf(speed),
    torqueNm: demand.torque,
    voltageV: voltage,
    currentA: power / voltage,
    powerW: power,
    shaftPowerW: demand.torque * speed,
    motorCurrentA: running * motorCurrent(demand),
    throttle: (running * demand.voltage) / voltage,
    motorTemperatureC: running ? demand.temperatureC : model.air.temperatureC,
  };
}
