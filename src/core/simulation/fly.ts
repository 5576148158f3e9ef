import { chosenAllocator } from '../allocation/registry.ts';
import { verdictOf } from '../authority/failures.ts';
import { at } from '../common/errors.ts';
import { add, length, scale, unit, type Vec3 } from '../math/vec3.ts';
import { resolveOptions } from '../common/options.ts';
import { thrustDirection } from '../vehicle/actuators.ts';
import { UPRIGHT } from '../structure/coaxial.ts';
import { healthWithout, hoverWrench, type Health } from '../vehicle/effectiveness.ts';
import type { Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../common/warning.ts';
import { axisModels } from '../control/axis-models.ts';
import { Cascade } from '../control/cascade/cascade.ts';
import { defaultGains } from '../control/cascade/default-gains.ts';
import { DelayLine } from './plant/delay-line.ts';
import { flightMode, settledOrders, type FlightMode } from '../control/cascade/flight-mode.ts';
import { DEFAULT_TIMING } from '../control/gains.ts';
import { PidPositionLoop, PidRateLoop } from '../control/cascade/pid-loops.ts';
import { Sensors } from './plant/sensors.ts';
import { EventPlayer } from './event-player.ts';
import { Plant, type RotorOrders } from './plant/plant.ts';
import { asBuilt } from './plant/tolerances.ts';
import { Wind } from './plant/wind.ts';
import { FlightLog, recordMotion } from './results/flight-recorder.ts';
import { cautionsOn, describeEnding, lostAuthority, outcomeOf } from './results/outcome.ts';
import { RotorLog } from './results/rotor-recorder.ts';
import type { Run } from './results/run.ts';
import { TRACE_SAMPLES } from './results/trace.ts';
import type { FlightPlan } from './scenarios/scenario.ts';
import { DEFAULT_PLANT_STEP, PROGRESS_SAMPLES, type FlightSetup } from './setup.ts';
import { hoverReference } from '../control/state.ts';

const NOT_SIX_AXIS: Warning = {
  code: 'not-six-axis',
  severity: 'note',
  message: 'It was flown on four axes: six need a fully actuated vehicle, and an allocator that takes side forces.',
};

/** Flies a plan. The same arguments always give the same run. */
export function fly(vehicle: Vehicle, plan: FlightPlan, setup: FlightSetup = {}): Run {
  const { timing = DEFAULT_TIMING, seed = 1, plantStep = DEFAULT_PLANT_STEP, specimen, onProgress } = setup;
  const period = 1 / timing.rateHz;
  const samples = Math.round(plan.duration * timing.rateHz);
  const traceEvery = Math.ceil(samples / (setup.traceSamples ?? TRACE_SAMPLES));

  const allocator = setup.allocator ?? chosenAllocator(vehicle);
  const asked = setup.axes ?? 'auto';
  const axes = asked === 'auto' && plan.leans ? 'four' : asked;
  const modeFor = (health: Health): FlightMode => flightMode(vehicle, health, allocator, axes, period);
  const hoverOrders = (mode: FlightMode): RotorOrders => settledOrders(mode.allocator, hoverWrench(vehicle, 6), period);
  const firstMode = modeFor(healthWithout(vehicle, []));
  const standing = hoverOrders(firstMode);
  const cascade = buildCascade(vehicle, plan, setup, firstMode, hoverAxis(vehicle, standing));

  const built = asBuilt(vehicle, specimen);
  const plant = new Plant(built.vehicle, { charge: setup.charge ?? plan.charge });
  plant.units.forEach((unit, index) => (unit.health = built.strengths[index]));
  plant.settle(standing);
  const { state } = plant.body;
  const reference = hoverReference();
  plan.steer?.(0, reference);
  state.position_W.set(reference.position_W);
  state.attitude.set(cascade.trimmedAttitude(reference));

  const delayLine = new DelayLine(timing, standing);
  const sensors = new Sensors(setup.noise ?? 0, ~seed);
  const wind = setup.weather && new Wind(setup.weather, seed);
  const log = new RotorLog(vehicle, plant, standing, period, traceEvery * period);
  const flightLog = new FlightLog(plan, state, period);
  const inform = (health: Health): void => {
    // Leaning rotors leave a new side force, which the vehicle must lean against. A spinning one averages it out.
    // The trim comes from a second allocator, so that a dynamic one still has to find its way there.
    const trim = verdictOf(vehicle, health) === 'full' && hoverOrders(modeFor(health));
    cascade.changeMode(modeFor(health), trim ? hoverAxis(vehicle, trim) : null);
  };
  const events = new EventPlayer(plan.events ?? [], { vehicle, specimen, allocator, plant, cascade, log, inform });

  let time: number;
  for (let sample = 0; ; sample++) {
    time = sample / timing.rateHz;
    if (time + period / 2 >= events.nextTime) events.playUntil(time + period / 2);
    plan.steer?.(time, reference);
    const allocation = cascade.update(sensors.read(state), reference);
    const goesOn = flightLog.sample(time, state, reference, cascade) && sample < samples;
    if ((sample % traceEvery === 0 || !goesOn) && !flightLog.hasDiverged) {
      log.record(time);
      recordMotion(log, state, reference, cascade.attitude);
    }
    if (!goesOn) break;

    const midway = time + period / 2;
    plant.wind_W[0] = plant.wind_W[1] = plant.wind_W[2] = 0;
    plan.wind?.(midway, plant.wind_W);
    wind?.addAt(midway, plant.wind_W);
    plan.moment?.(midway, plant.moment_W);
    advance(plant, delayLine.offset, plantStep);
    plant.command(delayLine.pass(allocation));
    advance(plant, period - delayLine.offset, plantStep);
    log.sample(cascade.demand, allocation, cascade.isSaturated);
    if (sample % PROGRESS_SAMPLES === 0) onProgress?.(sample / samples);
  }

  const ending = flightLog.ending();
  const cause = lostAuthority(events.vehicle, events.health);
  const remarks = cautionsOn(ending, cause, events.health);
  const [motion, rotors] = [flightLog.results(), log.results()];
  return {
    outcome: outcomeOf(ending),
    summary: [describeEnding(ending, time), cause?.message].filter(Boolean).join(' '),
    metrics: { ...motion.metrics, ...rotors.metrics },
    durationS: time,
    axes: firstMode.axes,
    warnings: [
      cause ?? [],
      remarks,
      setup.axes === 'six' && firstMode.axes === 4 ? NOT_SIX_AXIS : [],
      plan.warnings ?? [],
      events.warnings,
      rotors.warnings,
      motion.warnings,
    ].flat(),
    trace: log.trace,
  };
}

/** In equal steps no longer than `longestStep` [s]. */
function advance(plant: Plant, span: number, longestStep: number): void {
  const steps = Math.ceil(span / longestStep - 1e-9);
  for (let step = 0; step < steps; step++) plant.advance(span / steps);
}

function buildCascade(
  vehicle: Vehicle,
  plan: FlightPlan,
  { controller, controllerOptions, timing = DEFAULT_TIMING, gains }: FlightSetup,
  mode: FlightMode,
  hoverAxis_B: Vec3,
): Cascade {
  const models = axisModels(vehicle);
  const given = { vehicle, models, timing, gains: gains ?? defaultGains(vehicle, timing, models) };
  return at(`controller ${controller?.id ?? 'pid'}`, () => {
    const options = resolveOptions(controller?.options ?? [], controllerOptions);
    const context = { ...given, gains: controller?.gains?.(given, options) ?? given.gains };
    const position =
      plan.positionLoop?.(context) ?? controller?.positionLoop?.(context, options) ?? new PidPositionLoop(context);
    const rate = controller?.rateLoop?.(context, options) ?? new PidRateLoop(context);
    return new Cascade(context, { position, rate }, mode, hoverAxis_B);
  });
}

/** The direction of the rotors' total force in hover. A tricopter's tail, for one, pushes it to the side. */
function hoverAxis(vehicle: Vehicle, { thrusts, angles, sideAngles }: RotorOrders): Vec3 {
  const force_B = vehicle.rotors
    .map((rotor, index) => scale(thrustDirection(rotor, angles[index], sideAngles[index]), thrusts[index]))
    .reduce(add);
  return -force_B[2] > 0.1 * length(force_B) ? unit(force_B) : UPRIGHT;
}
