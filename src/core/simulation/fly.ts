import type { Autopilot, RotorOrders } from './autopilots/autopilot.ts';
import { BoardAutopilot } from './autopilots/board-autopilot.ts';
import { CascadeAutopilot } from './autopilots/cascade-autopilot.ts';
import { EventPlayer } from './event-player.ts';
import type { FlightPlan } from './scenarios/scenario.ts';
import { FlightRecorder, recordMotion } from './results/flight-recorder.ts';
import { PROGRESS_SAMPLES, type FlightSetup } from './setup.ts';
import { PlantStepper } from './plant/stepper.ts';
import { RotorRecorder } from './results/rotor-recorder.ts';
import type { Run } from './results/run.ts';
import { TRACE_SAMPLES } from './results/trace.ts';
import type { Vehicle } from '../vehicle/index.ts';
import { endingWarnings, outcomeOf } from './results/outcome.ts';
import { hoverReference, type Reference } from '../control/index.ts';
import { plainWarning } from './results/warnings.ts';
import { SteadyWatch } from './results/steady-watch.ts';

/** Flies a plan, with the set-up's board or else our own autopilot, unless another is given. The same arguments always give the same run. */
export function fly(
  vehicle: Vehicle,
  plan: FlightPlan,
  setup: FlightSetup = {},
  autopilot: Autopilot = setup.board
    ? new BoardAutopilot(vehicle, setup.board, setup.charge ?? plan.charge)
    : new CascadeAutopilot(vehicle, plan, setup),
): Run {
  const reference = hoverReference();
  plan.steer?.(0, reference);
  const start = autopilot.start(reference);
  const plantSetup = { ...setup, charge: setup.charge ?? plan.charge };
  const stepper = new PlantStepper(vehicle, autopilot.timing, start, plantSetup, plan);
  stepper.state.position_W.set(reference.position_W);
  const flight = beginFlight(vehicle, plan, setup, autopilot, { stepper, reference, orders: start.orders });
  while (flight.advance());
  return flight.result();
}

export interface FlightUnderWay {
  /** One sample of the autopilot. Returns false, without moving, once the flight is over. */
  advance(): boolean;
  result(): Run;
}

/** A plan's events and records, one sample at a time, on a plant that hovers at `reference` on these `orders`. */
export function beginFlight(
  vehicle: Vehicle,
  plan: FlightPlan,
  setup: FlightSetup,
  autopilot: Autopilot,
  { stepper, reference, orders: standing }: { stepper: PlantStepper; reference: Reference; orders: RotorOrders },
): FlightUnderWay {
  const { timing, status } = autopilot;
  const { axes } = status;
  const { state } = stepper;
  const period = 1 / timing.rateHz;
  const samples = Math.round(plan.duration * timing.rateHz);
  const traceEvery = Math.ceil(samples / (setup.traceSamples ?? TRACE_SAMPLES));
  const events = new EventPlayer(plan.events ?? [], vehicle, stepper, autopilot);
  const rotors = new RotorRecorder(vehicle, stepper.plant, standing, period, traceEvery * period);
  const motion = new FlightRecorder(plan, state, period);
  const steady = new SteadyWatch(stepper.plant, plan.steadyFrom);
  let known = status.health;
  let sample = 0;

  function advance(): boolean {
    const { time } = stepper;
    if (time + period / 2 >= events.nextTime) {
      events.playUntil(time + period / 2);
      rotors.setHealth(events.health.slice(), status.health, status.axes);
    }
    plan.steer?.(time, reference);
    const orders = autopilot.update(stepper.read(), reference, stepper.plant.bus?.charge);
    if (status.health !== known) rotors.setHealth(events.health.slice(), (known = status.health), status.axes);
    const goesOn = motion.sample(time, state, reference, status) && sample < samples;
    if ((sample % traceEvery === 0 || !goesOn) && !motion.hasDiverged) {
      rotors.record(time);
      recordMotion(rotors, state, reference, status.attitude);
    }
    if (!goesOn) return false;

    stepper.step(orders);
    rotors.sample(orders, status);
    steady.sample(time);
    if (sample % PROGRESS_SAMPLES === 0) setup.onProgress?.(sample / samples);
    sample++;
    return true;
  }

  function result(): Run {
    const ending = motion.ending();
    const [ofMotion, ofRotors] = [motion.results(), rotors.results()];
    const missedSix = setup.axes === 'six' && axes === 4;
    return {
      outcome: outcomeOf(ending),
      ending,
      metrics: { ...steady.results(), ...ofMotion.metrics, ...ofRotors.metrics },
      durationS: stepper.time,
      axes,
      warnings: [
        ...endingWarnings(ending, events.vehicle, events.health, {
          known: status.health,
          timeSaturated: ofRotors.metrics.timeSaturatedS ?? 0,
          isCoupled: setup.isCoupled,
        }),
        ...(setup.remarks ?? []),
        ...(missedSix ? [plainWarning('not-six-axis', 'note')] : []),
        ...(plan.warnings ?? []),
        ...(events.warning ? [events.warning] : []),
        ...ofRotors.warnings,
        ...ofMotion.warnings,
      ],
      trace: { ...rotors.trace, marks: [...events.marks, ...(autopilot.marks ?? [])].sort((a, b) => a.time - b.time) },
    };
  }

  return { advance, result };
}
