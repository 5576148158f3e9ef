import {
  driveDemand,
  emptyDemand,
  openCircuitVoltage,
  withinCurrentLimit,
  type Demand,
  type Powertrain,
} from '../../propulsion/index.ts';
import type { BatteryModel } from '../../parts/index.ts';
import type { RotorUnit } from './rotor-unit.ts';

const MOST_PASSES = 12;
/** Of the open-circuit voltage. */
const TOLERANCE = 1e-7;

/**
 * The battery and all that draws on it. Its voltage sags with the current, and the current depends on that voltage at
 * the same instant, so the two are solved together: taking either from the step before rings at full throttle.
 * Energy is the integral of voltage times current, as in Morbidi, Bicego, Ryll and Franchi, "Energy-Efficient
 * Trajectory Generation for a Hexarotor with Dual-Tilting Propellers" (2018). Braking gives nothing back to the battery.
 */
export class PowerBus {
  /** At the terminals [V], and from the battery [A], at the start of the last step. */
  voltage: number;
  current = 0;
  /** From 0 (empty) to 1 (full). */
  charge: number;
  /** [J] */
  energy = 0;
  /** [A] */
  peakCurrent = 0;

  private readonly battery: BatteryModel;
  private readonly accessoryPower: number;
  private readonly units: readonly RotorUnit[];
  private readonly demands: Demand[];
  /** How the current changes with the voltage [A/V]. */
  private conductance = 0;

  constructor(battery: BatteryModel, { accessoryPower }: Powertrain, units: readonly RotorUnit[], charge: number) {
    this.battery = battery;
    this.accessoryPower = accessoryPower;
    this.units = units;
    this.demands = units.map(emptyDemand);
    this.charge = charge;
    this.voltage = openCircuitVoltage(battery, charge);
  }

  /** Finds the voltage and the current for the rotors' present speeds and efforts. */
  solve(): void {
    const { units, demands } = this;
    if (this.charge <= 0) {
      this.voltage = this.current = 0;
      return;
    }
    for (let index = 0; index < units.length; index++) {
      const { drive, motor } = units[index];
      driveDemand(drive, motor, demands[index]);
    }
    const { resistance } = this.battery;
    const openCircuit = openCircuitVoltage(this.battery, this.charge);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      this.addUpCurrent();
      const excess = openCircuit - resistance * this.current - this.voltage;
      if (Math.abs(excess) < TOLERANCE * openCircuit) break;
      const newton = this.voltage + excess / Math.max(0.5, 1 + resistance * this.conductance);
      this.voltage = Math.min(openCircuit, Math.max(0.7 * this.voltage, newton));
    }
    if (this.current > this.peakCurrent) this.peakCurrent = this.current;
  }

  /** Books a step [s] that the rotors have just taken at the solved voltage. */
  drain(step: number): void {
    if (this.voltage === 0) return;
    let atEnd = this.accessoryPower / this.voltage;
    for (let index = 0; index < this.units.length; index++) {
      if (this.units[index].health > 0) atEnd += this.units[index].motor.current;
    }
    const drawn = 0.5 * (this.current + Math.max(0, atEnd)) * step;
    this.energy += this.voltage * drawn;
    this.charge = Math.max(0, this.charge - drawn / this.battery.capacity);
  }

  private addUpCurrent(): void {
    const { units, demands, voltage } = this;
    let current = this.accessoryPower / voltage;
    let conductance = -current / voltage;
    for (let index = 0; index < units.length; index++) {
      const { drive, motor, effort, health } = units[index];
      if (health === 0 || effort === 0 || !drive.model) continue;
      const steady = demands[index];
      const most = drive.maxThrottle * voltage;
      const size = Math.min(Math.abs(effort), most);
      const applied = withinCurrentLimit(drive.model, steady, motor.speed * effort < 0 ? -size : size);
      const windings = steady.torqueCurrent + (applied - steady.voltage) / steady.impedance;
      const drawn = (steady.power + applied * windings - steady.voltage * steady.torqueCurrent) / voltage;
      current += drawn + steady.current;
      conductance += Math.abs(applied) === most ? drive.maxThrottle ** 2 / steady.impedance : -drawn / voltage;
    }
    this.current = Math.max(0, current);
    this.conductance = current > 0 ? conductance : 0;
  }
}
