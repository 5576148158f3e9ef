import { Wind } from './wind.ts';
import { asBuilt, type BuildVariation } from './tolerances.ts';
import { DelayLine } from './delay-line.ts';
import type { FlightState, LoopTiming } from '../../control/index.ts';
import { Plant } from './plant.ts';
import type { PlantSetup } from '../setup.ts';
import type { RotorOrders, StandingStart } from '../autopilots/autopilot.ts';
import { Sensors } from './sensors.ts';
import type { Surroundings } from '../scenarios/scenario.ts';
import type { Vehicle } from '../../vehicle/index.ts';

/** [s] */
const LONGEST_STEP = 0.002;
/** Far quicker than any rotor [s]. Without it, the last step's sag and this step's current would ring. */
const SAG_LAG = 0.005;
/** A change of rate by a smaller share keeps the orders that are under way. */
const RATE_JITTER = 0.002;

/**
 * The plant in its weather, behind its sensors, one sample at a time. Any autopilot flies it so:
 *
 *     for (;;) stepper.step(autopilot.update(stepper.read(), reference));
 */
export class PlantStepper {
  readonly plant: Plant;
  /** The true motion, which only records and pictures may use. */
  readonly state: FlightState;

  private rateHz: number;
  /** What the delay line was made for. */
  private timing: LoopTiming;
  private readonly longestStep: number;
  private surroundings: Surroundings;
  private readonly variation?: BuildVariation;
  private readonly strengths: number[];
  private delayLine: DelayLine;
  private readonly sensors: Sensors;
  private wind?: Wind;
  /** Counted from `epoch` [s]. */
  private samples = 0;
  private epoch = 0;
  /** [V] */
  private escVoltage: number;

  constructor(
    vehicle: Vehicle,
    timing: LoopTiming,
    start: StandingStart,
    setup: PlantSetup = {},
    surroundings: Surroundings = {},
  ) {
    const { seed = 1, noise = 0, plantStep = LONGEST_STEP, variation, weather, charge } = setup;
    const built = asBuilt(vehicle, variation);
    this.rateHz = timing.rateHz;
    this.timing = timing;
    this.longestStep = plantStep;
    this.surroundings = surroundings;
    this.variation = variation;
    this.strengths = built.strengths;
    this.delayLine = new DelayLine(timing, start.orders);
    this.sensors = new Sensors(noise, ~seed);
    this.wind = weather && new Wind(weather, seed);

    this.plant = new Plant(built.vehicle, { charge });
    vehicle.rotors.forEach((_, rotor) => this.setHealth(rotor, 1));
    this.plant.settle(start.orders);
    this.escVoltage = this.plant.bus?.voltage ?? 0;
    this.state = this.plant.body.state;
    this.state.attitude.set(start.attitude);
  }

  /** Since the start [s]. */
  get time(): number {
    return this.epoch + this.samples / this.rateHz;
  }

  /** For a firmware that chooses the length of its steps. `standing` are its latest orders. */
  setRate(rateHz: number, standing: RotorOrders): void {
    if (rateHz === this.rateHz) return;
    [this.epoch, this.samples, this.rateHz] = [this.time, 0, rateHz];
    if (Math.abs(rateHz / this.timing.rateHz - 1) < RATE_JITTER) return;
    this.timing = { ...this.timing, rateHz };
    this.delayLine = new DelayLine(this.timing, standing);
  }

  /** The motion goes on, and the clock, the weather and the battery's books start afresh. */
  startOver({ weather, seed = 1, charge }: PlantSetup, surroundings: Surroundings): void {
    const { bus } = this.plant;
    this.epoch = this.samples = 0;
    this.surroundings = surroundings;
    this.wind = weather && new Wind(weather, seed);
    if (bus) [bus.energy, bus.peakCurrent, bus.charge] = [0, 0, charge ?? bus.charge];
  }

  /** What the sensors say. Each call draws new noise. */
  read(): FlightState {
    return this.sensors.read(this.state);
  }

  /** Moves on by one sample. The orders reach the ESCs after the timing's delay. */
  step(orders: RotorOrders): void {
    const { plant, delayLine, surroundings } = this;
    const period = 1 / this.rateHz;
    const midway = this.time + period / 2;
    plant.wind_W[0] = plant.wind_W[1] = plant.wind_W[2] = 0;
    surroundings.wind?.(midway, plant.wind_W);
    this.wind?.addAt(midway, plant.wind_W);
    surroundings.moment?.(midway, plant.moment_W);
    this.advance(delayLine.offset);
    const arrived = delayLine.pass(orders);
    plant.command(arrived);
    if (arrived.commands) this.driveEscs(arrived.commands);
    this.advance(period - delayLine.offset);
    this.samples++;
  }

  /** From now on `rotor` (from 0) gives this share of its thrust and torque. */
  setHealth(rotor: number, health: number): void {
    this.plant.units[rotor].health = health * this.strengths[rotor];
  }

  /** The airframe becomes this one, with the same rotors. */
  reload(vehicle: Vehicle): void {
    this.plant.reload(asBuilt(vehicle, this.variation).vehicle);
  }

  /** An ESC passes on its command's share of the battery's voltage, sag included. */
  private driveEscs(commands: Float64Array): void {
    const { bus, units } = this.plant;
    if (!bus) return;
    this.escVoltage += (bus.voltage - this.escVoltage) / (1 + SAG_LAG * this.rateHz);
    for (let rotor = 0; rotor < units.length; rotor++) {
      if (units[rotor].drive.model) units[rotor].effort = commands[rotor] * this.escVoltage;
    }
  }

  /** In equal steps. */
  private advance(span: number): void {
    const steps = Math.ceil(span / this.longestStep - 1e-9);
    for (let step = 0; step < steps; step++) this.plant.advance(span / steps);
  }
}
