import type { Autopilot } from './autopilots/autopilot.ts';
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
import { hoverReference } from '../control/index.ts';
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
  const { timing, status } = autopilot;
  const { axes } = status;
  const period = 1 / timing.rateHz;
  const samples = Math.round(plan.duration * timing.rateHz);
  const traceEvery = Math.ceil(samples / (setup.traceSamples ?? TRACE_SAMPLES));

  const reference = hoverReference();
  plan.steer?.(0, reference);
  const start = autopilot.start(reference);
  const stepper = new PlantStepper(vehicle, timing, start, { ...setup, charge: setup.charge ?? plan.charge }, plan);
  const { state } = stepper;
  state.position_W.set(reference.position_W);
  const events = new EventPlayer(plan.events ?? [], vehicle, stepper, autopilot);
  const rotors = new RotorRecorder(vehicle, stepper.plant, start.orders, period, traceEvery * period);
  const motion = new FlightRecorder(plan, state, period);
  const steady = new SteadyWatch(stepper.plant, plan.steadyFrom);

  let known = status.health;
  for (let sample = 0; ; sample++) {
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
    if (!goesOn) break;

    stepper.step(orders);
    rotors.sample(orders, status);
    steady.sample(time);
    if (sample % PROGRESS_SAMPLES === 0) setup.onProgress?.(sample / samples);
  }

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
