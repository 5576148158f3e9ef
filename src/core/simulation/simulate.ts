import { findAllocator, type AllocatorChoice } from '../allocation/index.ts';
import { at, InputError, resolveOptions, type OptionValues } from '../common/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import { resolveConditions } from './conditions.ts';
import {
  bandwidthsHz,
  CONTROLLERS,
  defaultGains,
  tune,
  type CascadeGains,
  type LoopTiming,
  type RotationAxis,
} from '../control/index.ts';
import { fly } from './fly.ts';
import { pilotFor, type BoardName, type Pilot } from './pilot.ts';
import { findById } from './find-by-id.ts';
import type { Run } from './results/run.ts';
import { runOnBench } from './run-on-bench.ts';
import { SCENARIOS } from './scenarios/registry.ts';
import type { BenchPlan, FlightPlan, ScenarioTable } from './scenarios/scenario.ts';
import type { FlightSetup } from './setup.ts';

/** One run, by ids and option values. Plain data. */
export interface SimulationRequest {
  scenario: string;
  options?: OptionValues;
  table?: ScenarioTable;
  /** The design's own choice, by default. A firmware's allocator stands for that firmware, loops and all. */
  allocator?: AllocatorChoice;
  controller?: { id: string; options?: OptionValues };
  /** Values for `CONDITION_OPTIONS`. */
  conditions?: OptionValues;
  /** These take the place of the default ones, or of the design's own tuning. */
  gains?: CascadeGains;
  timing?: LoopTiming;
}

export interface SimulationResult extends Run {
  name: string;
  scenario: string;
  allocator: string;
  /** The firmware that flew, as the export sets it up; null where it is not what a board will fly. */
  board: BoardName | null;
  /** Of each angle loop with the gains that were flown; left out on a bench, and with another rate controller. */
  bandwidthHz?: Record<RotationAxis, number>;
}

/** A request with its ids looked up, its options checked and its gains worked out. */
export interface PreparedRun {
  plan: FlightPlan | BenchPlan;
  setup: FlightSetup &
    Required<Pick<FlightSetup, 'allocator' | 'gains' | 'timing' | 'seed'>> &
    Pick<Pilot, 'boardName'>;
}

/** Samples of the controller: about a minute's work. */
const MOST_SAMPLES = 4e6;

export function prepareRun(vehicle: Vehicle, request: SimulationRequest): PreparedRun {
  const scenario = findById(SCENARIOS, request.scenario, 'scenario');
  const controller = findById(CONTROLLERS, request.controller?.id ?? CONTROLLERS[0].id, 'controller');
  const { isOwnTuning, ...conditions } = resolveConditions(request.conditions);
  const plan = at(`scenario ${scenario.id}`, () => {
    if (request.table && !scenario.table) throw new InputError('takes no table');
    return scenario.plan(vehicle, resolveOptions(scenario.options, request.options), request.table);
  });
  const isFlight = plan.kind === 'flight';
  const hasOwnGains = isOwnTuning && !request.gains && isFlight;
  const isOrdinary = hasOwnGains && !request.timing && controller === CONTROLLERS[0] && !plan.positionLoop;
  const pilot = pilotFor(vehicle, request.allocator, isOrdinary && conditions.axes !== 'six');
  const own = hasOwnGains ? tune(vehicle) : undefined;
  const timing = request.timing ?? own?.timing ?? conditions.timing;
  if (plan.duration * timing.rateHz > MOST_SAMPLES) {
    throw new InputError(
      `${Math.round(plan.duration)} s at ${timing.rateHz} Hz is more than ${MOST_SAMPLES / 1e6} million samples; shorten the run or lower the loop rate`,
    );
  }
  const gains = request.gains ?? own?.gains ?? defaultGains(vehicle, timing);
  const controllerOptions = request.controller?.options;
  return { plan, setup: { ...conditions, ...pilot, controller, controllerOptions, gains, timing } };
}

/** Runs a scenario on a vehicle. Throws an `InputError` where an id, an option or the combination is wrong. */
export function simulate(
  vehicle: Vehicle,
  request: SimulationRequest,
  extras: Pick<FlightSetup, 'onProgress' | 'plantStep' | 'traceSamples'> = {},
): SimulationResult {
  const { plan, setup } = prepareRun(vehicle, request);
  const isFlight = plan.kind === 'flight';
  const run = isFlight
    ? fly(vehicle, plan, { ...setup, ...extras })
    : runOnBench(vehicle, plan, { ...setup, ...extras });
  const hasPidRates = isFlight && !setup.controller?.rateLoop;
  return {
    name: vehicle.design.name,
    scenario: findById(SCENARIOS, request.scenario, 'scenario').id,
    allocator: findAllocator(setup.allocator.id).id,
    board: isFlight ? setup.boardName : null,
    ...run,
    ...(hasPidRates && { bandwidthHz: bandwidthsHz(vehicle, setup.gains, setup.timing) }),
  };
}
