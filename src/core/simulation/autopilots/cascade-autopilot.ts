import { at, resolveOptions } from '../../common/index.ts';
import {
  axisModels,
  Cascade,
  CONTROLLERS,
  DEFAULT_TIMING,
  defaultGains,
  flightMode,
  PidPositionLoop,
  PidRateLoop,
  type AxesChoice,
  type FlightMode,
  type FlightState,
  type LoopTiming,
  type Reference,
} from '../../control/index.ts';
import { chosenAllocator, whyNotAllocator, type AllocatorChoice } from '../../allocation/index.ts';
import type { Autopilot, AutopilotStatus, RotorOrders, StandingStart } from './autopilot.ts';
import type { AutopilotSetup } from '../setup.ts';
import type { FlightPlan } from '../scenarios/scenario.ts';
import { healthWithout, hoverWrench, type Health, type Vehicle } from '../../vehicle/index.ts';
import type { SimulationWarning } from '../results/warnings.ts';
import { hoverAxis, settledOrders } from './settled-orders.ts';
import { verdictOf } from '../../authority/index.ts';

/** Our own autopilot: a controller's cascade of loops, and an allocator. */
export class CascadeAutopilot implements Autopilot {
  readonly timing: LoopTiming;
  readonly status: AutopilotStatus;

  private readonly vehicle: Vehicle;
  private readonly allocator: AllocatorChoice;
  private readonly axes: AxesChoice;
  private readonly standing: RotorOrders;
  private readonly cascade: Cascade;

  constructor(vehicle: Vehicle, plan: Pick<FlightPlan, 'leans' | 'positionLoop'>, setup: AutopilotSetup = {}) {
    const { timing = DEFAULT_TIMING, axes = 'auto', controller = CONTROLLERS[0] } = setup;
    this.vehicle = vehicle;
    this.timing = timing;
    this.allocator = setup.allocator ?? chosenAllocator(vehicle);
    this.axes = axes === 'auto' && plan.leans ? 'four' : axes;
    const mode = this.modeFor(healthWithout(vehicle, []));
    this.standing = this.hoverOrders(mode);

    const models = axisModels(vehicle);
    const given = { vehicle, models, timing, gains: setup.gains ?? defaultGains(vehicle, timing, models) };
    this.cascade = at(`controller ${controller.id}`, () => {
      const options = resolveOptions(controller.options, setup.controllerOptions);
      const context = { ...given, gains: controller.gains?.(given, options) ?? given.gains };
      const position =
        plan.positionLoop?.(context) ?? controller.positionLoop?.(context, options) ?? new PidPositionLoop(context);
      const rate = controller.rateLoop?.(context, options) ?? new PidRateLoop(context);
      return new Cascade(context, { position, rate }, mode, hoverAxis(vehicle, this.standing));
    });
    const { attitude, demand } = this.cascade;
    const atRest = { unmet: new Float64Array(6), isSaturated: false, isShortOfLift: false };
    this.status = { attitude, demand, ...atRest, health: mode.health, axes: mode.axes };
  }

  start(reference: Reference): StandingStart {
    return { orders: this.standing, attitude: this.cascade.trimmedAttitude(reference) };
  }

  update(readings: FlightState, reference: Reference): RotorOrders {
    const { cascade, status } = this;
    const allocation = cascade.update(readings, reference);
    status.unmet = allocation.unmet;
    status.isSaturated = cascade.isSaturated;
    status.isShortOfLift = cascade.isShortOfLift;
    return allocation;
  }

  notify(health: Health): SimulationWarning | null {
    const { vehicle, status } = this;
    const reason = whyNotAllocator(vehicle, this.allocator, { health });
    if (reason !== null) return { code: 'allocator-not-told', severity: 'caution', figures: { reason } };
    // Leaning rotors leave a new side force, which the vehicle must lean against. A spinning one averages it out.
    // The trim comes from a second allocator, so that a dynamic one still has to find its way there.
    const trim = verdictOf(vehicle, health) === 'full' && this.hoverOrders(this.modeFor(health));
    const mode = this.modeFor(health);
    this.cascade.changeMode(mode, trim ? hoverAxis(vehicle, trim) : null);
    status.health = mode.health;
    status.axes = mode.axes;
    return null;
  }

  private modeFor(health: Health): FlightMode {
    return flightMode(this.vehicle, health, this.allocator, this.axes, 1 / this.timing.rateHz);
  }

  private hoverOrders({ allocator }: FlightMode): RotorOrders {
    return settledOrders(allocator, hoverWrench(this.vehicle, 6), 1 / this.timing.rateHz);
  }
}
