import { hoverReference, tune, type LoopTiming } from '../../control/index.ts';
import { identityQuaternion } from '../../math/index.ts';
import { MID_CHARGE } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { Autopilot } from '../autopilots/autopilot.ts';
import { beginFlight, type FlightUnderWay } from '../fly.ts';
import { Ground } from '../plant/ground.ts';
import { Instruments } from '../plant/instruments.ts';
import { PlantStepper } from '../plant/stepper.ts';
import type { Run } from '../results/run.ts';
import type { FlightPlan } from '../scenarios/scenario.ts';
import type { FlightSetup } from '../setup.ts';
import { Wiring, type SitlFirmware, type SitlSetup } from './wiring.ts';

/** PX4 integrates its sensors at 250 Hz. ArduPilot's steps must be shorter than its 400 Hz loop. */
export const SITL_RATES_HZ: Record<SitlFirmware, number> = { px4: 250, ardupilot: 800 };

/** The vehicle on and above the ground, as a firmware meets it: outputs in, sensor readings out. It starts at rest. */
export class Airfield {
  readonly vehicle: Vehicle;
  readonly setup: SitlSetup;
  readonly timing: LoopTiming;
  readonly wiring: Wiring;
  /** The air's velocity, outside a scenario [m/s]. */
  readonly wind_W = new Float64Array(3);
  /** It never goes back, as a firmware's clock must not [s]. */
  time = 0;
  stepper!: PlantStepper;
  instruments!: Instruments;
  ground!: Ground;
  /** Of the scenario, once it is over. */
  run: Run | null = null;

  private readonly conditions: FlightSetup;
  private readonly home_W = new Float64Array(3);
  private flight: FlightUnderWay | null = null;

  /** Of `conditions`, the weather is kept for a scenario. The sensors have at least their usual noise. */
  constructor(vehicle: Vehicle, setup: SitlSetup, conditions: FlightSetup = {}) {
    this.vehicle = vehicle;
    this.setup = setup;
    this.conditions = conditions;
    this.timing = { ...tune(vehicle).timing, rateHz: SITL_RATES_HZ[setup.firmware] };
    this.wiring = new Wiring(vehicle, setup);
    this.reset();
  }

  /** Back at home, at rest, with sound motors and the battery as it was. */
  reset(): void {
    const { vehicle, wiring, timing } = this;
    const { charge = MID_CHARGE, seed = 1, noise = 0 } = this.conditions;
    wiring.take([]);
    const start = { orders: wiring.orders, attitude: identityQuaternion() };
    const wind = (_: number, wind_W: Float64Array): void => wind_W.set(this.wind_W);
    this.stepper = new PlantStepper(vehicle, timing, start, { charge }, { wind });
    this.ground = new Ground();
    this.instruments = new Instruments(vehicle, this.stepper.state, Math.max(1, noise), seed);
    this.home_W.fill(0);
    this.instruments.sample(1, this.home_W);
  }

  /** One step on a firmware's outputs, as `Wiring` takes them. A scenario keeps to the rate of `timing`. */
  step(outputs: ArrayLike<number>, askedRateHz = this.timing.rateHz): void {
    const { stepper, ground, wiring, flight } = this;
    const rateHz = flight ? this.timing.rateHz : askedRateHz;
    wiring.take(outputs);
    stepper.setRate(rateHz, wiring.orders);
    ground.note(stepper.state);
    if (flight && !this.run && !flight.advance()) this.run = flight.result();
    if (!flight || this.run) stepper.step(wiring.orders);
    ground.hold(stepper.state, 1 / rateHz);
    this.instruments.sample(1 / rateHz, this.home_W);
    this.time += 1 / rateHz;
  }

  /** The plan starts from here and now. `autopilot` passes its references on, and gives `wiring.orders`. */
  begin(plan: FlightPlan, autopilot: Autopilot): void {
    const { stepper, conditions, home_W } = this;
    const reference = hoverReference();
    plan.steer?.(0, reference);
    // The world's origin moves, so that the trace is that of any other run. The sensors go by the home.
    const { position_W } = stepper.state;
    for (let k = 0; k < 3; k++) home_W[k] += reference.position_W[k] - position_W[k];
    position_W.set(reference.position_W);
    this.ground.level = home_W[2];
    stepper.setRate(this.timing.rateHz, this.wiring.orders);
    stepper.startOver({ ...conditions, charge: conditions.charge ?? MID_CHARGE }, plan);
    const { orders } = autopilot.start(reference);
    this.flight = beginFlight(this.vehicle, plan, conditions, autopilot, { stepper, reference, orders });
  }
}
