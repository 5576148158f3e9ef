import { Matrix, pseudoInverse } from 'ml-matrix';
import { chosenAllocator } from '../allocation/index.ts';
import { cross } from '../math/index.ts';
import { healthWithout, wrenchColumn, type Vehicle } from '../vehicle/index.ts';
import { DEFAULT_TIMING, flightMode, isSaturated } from '../control/index.ts';
import { settledOrders } from './autopilots/settled-orders.ts';
import { Plant } from './plant/plant.ts';
import { RotorRecorder } from './results/rotor-recorder.ts';
import type { Run } from './results/run.ts';
import { TRACE_SAMPLES, WRENCH_CHANNELS } from './results/trace.ts';
import type { BenchPlan } from './scenarios/scenario.ts';
import { PROGRESS_SAMPLES, type FlightSetup } from './setup.ts';
import { plainWarning } from './results/warnings.ts';

/** Feeds a plan's demands to the allocator of a vehicle that cannot move. Nothing can be lost, so it is always `held`. */
export function runOnBench(vehicle: Vehicle, plan: BenchPlan, setup: FlightSetup = {}): Run {
  const { rateHz } = setup.timing ?? DEFAULT_TIMING;
  const period = 1 / rateHz;
  const samples = Math.max(1, Math.round(plan.duration * rateHz));
  const traceEvery = Math.ceil(samples / (setup.traceSamples ?? TRACE_SAMPLES));
  const health = healthWithout(vehicle, []);
  const choice = setup.allocator ?? chosenAllocator(vehicle);
  const { allocator, axes } = flightMode(vehicle, health, choice, setup.axes ?? 'auto', period);

  const demand = new Float64Array(6);
  const delivered = new Float64Array(6);
  plan.demand(0, demand);
  const standing = settledOrders(allocator, demand, period);
  const plant = new Plant(vehicle, { charge: setup.charge });
  plant.settle(standing);
  const recorder = new RotorRecorder(vehicle, plant, standing, period, traceEvery * period);
  const leastPower = pseudoInversePower(vehicle, axes);
  const totals = { errorSquares: 0, power: 0, leastPower: 0, ignored: 0 };

  for (let sample = 0; sample < samples; sample++) {
    plan.demand(sample / rateHz, demand);
    const allocation = allocator.allocate(demand);
    if (plan.hasDynamics) {
      plant.command(allocation);
      plant.advanceRotors(period);
      const { force_B, torque_B } = plant.body;
      delivered[0] = -force_B[2];
      delivered.set(torque_B, 1);
      delivered[4] = force_B[0];
      delivered[5] = force_B[1];
    } else {
      plant.settle(allocation);
      plant.bus?.drain(period);
      delivered.set(allocation.achieved);
    }
    recorder.sample(allocation, { demand, unmet: allocation.unmet, isSaturated: isSaturated(allocation, health) });
    for (let axis = 0; axis < 6; axis++) {
      if (axis < axes) totals.errorSquares += ((demand[axis] - delivered[axis]) / recorder.axisScale[axis]) ** 2;
      else totals.ignored += Math.abs(demand[axis]);
    }
    for (let rotor = 0; rotor < vehicle.rotors.length; rotor++) totals.power += idealPower(allocation.thrusts[rotor]);
    totals.leastPower += leastPower(demand);
    if (sample % traceEvery === 0 || sample === samples - 1) {
      recorder.record(sample / rateHz);
      for (let axis = 0; axis < axes; axis++) recorder.put(WRENCH_CHANNELS[axis], delivered[axis], demand[axis]);
    }
    if (sample % PROGRESS_SAMPLES === 0) setup.onProgress?.(sample / samples);
  }

  const { metrics, warnings } = recorder.results();
  if (totals.ignored > 0) warnings.push(plainWarning('side-force-ignored', 'caution'));
  if (setup.weather || setup.noise || setup.controller?.rateLoop)
    warnings.push(plainWarning('conditions-ignored', 'note'));
  if (!plan.hasDynamics) delete metrics.peakServoRateRadS;
  else metrics.wrenchError = Math.sqrt(totals.errorSquares / samples);
  if (totals.leastPower > 0) metrics.extraPower = totals.power / totals.leastPower - 1;
  return {
    outcome: 'held',
    ending: null,
    metrics,
    durationS: samples / rateHz,
    axes,
    warnings: [...(plan.warnings ?? []), ...warnings],
    trace: recorder.trace,
  };
}

/** By momentum theory, but for a factor that all rotors of one size share. */
const idealPower = (thrust: number): number => Math.abs(thrust) * Math.sqrt(Math.abs(thrust));

/** The ideal power of the shortest rotor forces that make a wrench, whatever their limits. */
function pseudoInversePower(vehicle: Vehicle, axes: number): (demand: Float64Array) => number {
  const directions = vehicle.rotors.map(({ axis_B, servo }) => [
    axis_B,
    ...(servo ? [servo.towards_B] : []),
    ...(servo?.sideLimit ? [cross(axis_B, servo.towards_B)] : []),
  ]);
  const columns = vehicle.rotors.flatMap((rotor, index) =>
    directions[index].map((direction_B) => wrenchColumn(rotor, direction_B).slice(0, axes)),
  );
  const inverse = pseudoInverse(new Matrix(columns).transpose()).to2DArray();
  return (demand) => {
    let power = 0;
    for (let rotor = 0, row = 0; rotor < directions.length; rotor++) {
      let squares = 0;
      for (const last = row + directions[rotor].length; row < last; row++) {
        let force = 0;
        for (let axis = 0; axis < axes; axis++) force += inverse[row][axis] * demand[axis];
        squares += force * force;
      }
      power += idealPower(Math.sqrt(squares));
    }
    return power;
  };
}
