import { RotorCommands } from '../../allocation/index.ts';
import { wrapAngle } from '../../math/index.ts';
import { hasServos, type Health, type Vehicle } from '../../vehicle/index.ts';
import type { Plant } from '../plant/plant.ts';
import type { RotorOrders, AutopilotStatus } from '../autopilots/autopilot.ts';
import type { RunMetrics } from './metrics.ts';
import type { Channel, Trace } from './trace.ts';
import { plainWarning, type SimulationWarning } from './warnings.ts';

/** A rotor below this share of its greatest thrust has no direction to speak of, so its servo's orders do not count. */
const IDLE = 1e-6;

/** What flights and bench runs both record: allocation, saturation, servos and battery. It owns the trace. */
export class RotorRecorder {
  readonly trace: Trace;
  /** Half the sound vehicle's authority on each of the six axes. */
  readonly axisScale: Float64Array;
  /** The time that has been logged [s]. */
  elapsed = 0;

  private readonly vehicle: Vehicle;
  private readonly plant: Plant;
  private readonly period: number;
  private readonly tracePeriod: number;
  private readonly hasServos: boolean;
  private readonly lastAngles: Float64Array;
  private readonly lastSideAngles: Float64Array;
  /** Since those were ordered [s]: one period, unless the rotor has idled. */
  private readonly ages: Float64Array;
  /** Works out what orders achieve while the allocator is wrong about the rotors' health. */
  private truth: RotorCommands | null = null;
  private error = 0;
  private errorSquares = 0;
  private timeSaturated = 0;
  private servoRate = 0;
  private peakServoRate = 0;
  private peakServoDemand = 0;

  constructor(vehicle: Vehicle, plant: Plant, standing: RotorOrders, period: number, tracePeriod: number) {
    this.vehicle = vehicle;
    this.plant = plant;
    this.period = period;
    this.tracePeriod = tracePeriod;
    this.hasServos = hasServos(vehicle);
    this.lastAngles = standing.angles.slice();
    this.lastSideAngles = standing.sideAngles.slice();
    this.ages = new Float64Array(standing.angles.length);
    this.axisScale = new RotorCommands(vehicle, { health: vehicle.rotors.map(() => 1), axes: 6 }).axisScale;
    const rotors = vehicle.rotors.map(({ servo }) => ({
      thrust: [],
      ...(servo && { angle: [] }),
      ...(servo?.sideLimit && { sideAngle: [] }),
    }));
    this.trace = { time: [], channels: {}, references: {}, attitude: [], rotors, saturated: [], marks: [] };
  }

  setHealth(actual: Health, known: Health, axes: 4 | 6): void {
    const isKnown = actual.every((health, index) => health === known[index]);
    this.truth = isKnown ? null : new RotorCommands(this.vehicle, { health: actual, axes });
  }

  /** Once per sample of the controller, after the plant has moved. */
  sample(orders: RotorOrders, status: Pick<AutopilotStatus, 'demand' | 'unmet' | 'isSaturated'>): void {
    const unmet = this.truth ? trulyUnmet(this.truth, status.demand, orders) : status.unmet;
    let squares = 0;
    for (let axis = 0; axis < unmet.length; axis++) squares += (unmet[axis] / this.axisScale[axis]) ** 2;
    this.error = Math.sqrt(squares);
    this.errorSquares += squares * this.period;
    const isServoLimited = this.hasServos && this.sampleServos(orders);
    if (status.isSaturated || isServoLimited) this.markSaturated();
    this.elapsed += this.period;
  }

  /** Starts a row of the trace, which the caller completes with `put`. */
  record(time: number): void {
    const { trace, plant } = this;
    trace.time.push(time);
    let load = 0;
    plant.units.forEach(({ motor, health, servo }, index) => {
      const { minThrust, maxThrust } = this.vehicle.rotors[index];
      trace.rotors[index].thrust.push(health * motor.thrust);
      trace.rotors[index].angle?.push(servo?.angle ?? 0);
      trace.rotors[index].sideAngle?.push(servo?.sideAngle ?? 0);
      if (health > 0) load = Math.max(load, motor.thrust / (motor.thrust < 0 ? minThrust : maxThrust));
    });
    this.put('allocationError', this.error);
    this.put('rotorLoad', load);
    if (this.hasServos) this.put('servoRate', this.servoRate);
    if (plant.bus) {
      this.put('current', plant.bus.current);
      this.put('voltage', plant.bus.voltage);
    }
  }

  put(channel: Channel, value: number, reference?: number): void {
    (this.trace.channels[channel] ??= []).push(value);
    if (reference !== undefined) (this.trace.references[channel] ??= []).push(reference);
  }

  results(): { metrics: RunMetrics; warnings: SimulationWarning[] } {
    const { bus, units } = this.plant;
    const battery = units.every(({ drive }) => drive.model) ? bus : null;
    const time = Math.max(this.elapsed, this.period);
    const warnings: SimulationWarning[] = [];
    if (!battery) warnings.push(plainWarning('no-electrical-model', 'note'));
    if (bus?.charge === 0) warnings.push(plainWarning('battery-empty', 'danger'));
    const metrics = {
      allocationError: Math.sqrt(this.errorSquares / time),
      timeSaturatedS: this.timeSaturated,
      ...(this.hasServos && { peakServoRateRadS: this.peakServoRate, peakServoDemandRadS: this.peakServoDemand }),
      peakCurrentA: battery && battery.peakCurrent,
      meanPowerW: battery && battery.energy / time,
      energyJ: battery && battery.energy,
      endCharge: battery && battery.charge,
    };
    return { metrics, warnings };
  }

  private markSaturated(): void {
    const { elapsed, period } = this;
    this.timeSaturated += period;
    const spells = this.trace.saturated;
    const last = spells.length > 0 ? spells[spells.length - 1] : null;
    if (last && elapsed - last[1] < this.tracePeriod) last[1] = elapsed + period;
    else spells.push([elapsed, elapsed + period]);
  }

  /** Returns whether a servo was held back by its rate limit or a stop. */
  private sampleServos({ thrusts, angles, sideAngles }: RotorOrders): boolean {
    const { lastAngles, lastSideAngles, ages } = this;
    let isLimited = false;
    this.servoRate = 0;
    for (let index = 0; index < thrusts.length; index++) {
      const { servo, health, drive } = this.plant.units[index];
      if (!servo || health === 0) continue;
      isLimited ||= servo.isLimited;
      this.servoRate = Math.max(this.servoRate, servo.peakRate);
      servo.clearPeaks();
      ages[index] += this.period;
      if (Math.abs(thrusts[index]) < IDLE * drive.maxThrust) continue;
      const turn = Math.abs(wrapAngle(angles[index] - lastAngles[index]));
      const sideTurn = Math.abs(sideAngles[index] - lastSideAngles[index]);
      this.peakServoDemand = Math.max(this.peakServoDemand, turn / ages[index], sideTurn / ages[index]);
      ages[index] = 0;
      lastAngles[index] = angles[index];
      lastSideAngles[index] = sideAngles[index];
    }
    this.peakServoRate = Math.max(this.peakServoRate, this.servoRate);
    return isLimited;
  }
}

function trulyUnmet(truth: RotorCommands, demand: Float64Array, orders: RotorOrders): Float64Array {
  truth.begin(demand);
  truth.thrusts.set(orders.thrusts);
  truth.angles.set(orders.angles);
  truth.sideAngles.set(orders.sideAngles);
  return truth.finish(0).unmet;
}
