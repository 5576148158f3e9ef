import type { Pair } from './pair.ts';
import { demandAt, emptyDemand, motorCurrent, speedFor } from './steady.ts';

/** A pair running steadily. Voltage, current and power are at the ESC's input. */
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

const demand = emptyDemand();

/** At a forward thrust [N] and a supply voltage [V]. Beyond full throttle, what it would take. */
export function pairOperatingPoint(pair: Pair, thrust: number, voltage: number): OperatingPoint {
  const speed = speedFor(pair, thrust);
  demandAt(pair, speed, demand);
  const running = thrust > 0 ? 1 : 0;
  const power = running * (demand.power + demand.current * Math.max(voltage, demand.voltage));
  return {
    thrustN: thrust,
    rpm: (speed * 30) / Math.PI,
    torqueNm: demand.torque,
    voltageV: voltage,
    currentA: power / voltage,
    powerW: power,
    shaftPowerW: demand.torque * speed,
    motorCurrentA: running * motorCurrent(demand),
    throttle: (running * demand.voltage) / voltage,
    motorTemperatureC: running ? demand.temperatureC : pair.air.temperatureC,
  };
}
