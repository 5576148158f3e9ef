import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { fileStem, InputError } from '../core/common/index.ts';
import { hoverReference } from '../core/control/index.ts';
import { FIRMWARE_NAMES } from '../core/firmware/index.ts';
import {
  Airfield,
  prepareRun,
  type FlightPlan,
  type Run,
  type SimulationRequest,
  type SimulationResult,
  type SimulationWarning,
  type SitlFirmware,
} from '../core/simulation/index.ts';
import type { Vehicle } from '../core/vehicle/index.ts';
import { CommandLink } from './command-link.ts';
import { LAUNCHERS, type Launch } from './launch.ts';
import { checkProgram, startProgram, type RunningProgram } from './program.ts';
import { RemotePilot, type FlightPhase } from './remote-pilot.ts';
import { sitlSetup } from './simulator-files.ts';

export interface FirmwareFlightOptions {
  firmware: SitlFirmware;
  /** The path of its simulator program. */
  program: string;
  /** Where given, the firmware's own log of the flight is kept in this folder. */
  logFolder?: string;
  /** How long the firmware may stay silent, by the wall clock [s]. */
  patienceS?: number;
  signal?: AbortSignal;
  onProgress?: (phase: FlightPhase, share: number) => void;
}

export type FirmwareRequest = Pick<SimulationRequest, 'scenario' | 'options' | 'table' | 'conditions' | 'controller'>;

const PATIENCE_S = 20;
const WATCH_MS = 200;
const QUOTED_TEXTS = 4;

function commandsAttitude({ steer, duration }: FlightPlan): boolean {
  const reference = hoverReference();
  for (let time = 0; time < duration && reference.holdsPosition; time += 0.1) steer?.(time, reference);
  return !reference.holdsPosition;
}

function flightOf(vehicle: Vehicle, request: FirmwareRequest, firmware: SitlFirmware) {
  const setup = sitlSetup(vehicle, firmware);
  const prepare = () => prepareRun(vehicle, { ...request, allocator: { id: firmware } });
  const { plan, setup: conditions } = prepare();
  if (plan.kind !== 'flight')
    throw new InputError(`The scenario ${request.scenario} runs on a bench, so no firmware can fly it.`);
  // A mission has a position loop of ours, for which the firmware's own stands in.
  if (!conditions.board && !plan.positionLoop)
    throw new InputError(
      'A firmware flies as it is exported. Leave the controller, the gains, the axes and the loop’s timing as they are.',
    );
  // A plan may remember how far it has got, so a copy is looked through.
  if (
    setup.firmware === 'ardupilot' &&
    setup.frame.kind === 'six-axis' &&
    commandsAttitude(prepare().plan as FlightPlan)
  )
    throw new InputError('ArduPilot’s six-axis frame takes no attitude commands, so it cannot fly this scenario.');
  // The scenario's delay runs until the fault is known, and PX4 spends its own share of that.
  const ownDelay = (setup.firmware === 'px4' && setup.detection?.delayS) || 0;
  for (const event of plan.events ?? [])
    if (event.kind === 'health' && event.detectionDelay)
      event.detectionDelay = Math.max(0, event.detectionDelay - ownDelay);
  return { plan, airfield: new Airfield(vehicle, setup, { ...conditions, charge: conditions.charge ?? plan.charge }) };
}

function keepLog(scratch: string, folder: string, stem: string): void {
  const log = readdirSync(scratch, { recursive: true, withFileTypes: true }).find(
    (entry) =>
      entry.isFile() && /^(\d+\.BIN|.*\.ulg)$/.test(entry.name) && entry.parentPath.startsWith(join(scratch, 'log')),
  );
  if (!log) return;
  try {
    mkdirSync(folder, { recursive: true });
    copyFileSync(join(log.parentPath, log.name), join(folder, stem + extname(log.name).toLowerCase()));
  } catch (error) {
    throw new InputError(`The log could not be kept in ${folder}: ${(error as Error).message}`);
  }
}

/** What the firmware asks of its mixer is not known outside it, so there is no allocation error. */
function asResult(
  run: Run,
  pilot: RemotePilot,
  { vehicle, setup }: Airfield,
  scenario: string,
  malformed: number,
): SimulationResult {
  const { firmware } = setup;
  const texts = [...pilot.said].slice(0, QUOTED_TEXTS);
  const remarks: SimulationWarning[] = [];
  if (texts.length > 0) remarks.push({ code: 'firmware-said', severity: 'note', figures: { firmware, texts } });
  if (malformed > 0) remarks.push({ code: 'packets-ignored', severity: 'note', figures: { count: malformed } });
  delete run.trace.channels.allocationError;
  return {
    name: vehicle.design.name,
    scenario,
    allocator: firmware,
    board: { firmware, version: pilot.version, isReal: true },
    ...run,
    metrics: { ...run.metrics, allocationError: null },
    warnings: [...run.warnings, ...remarks],
  };
}

/** Starts a firmware's simulator program on the design's export, and has it fly a scenario. It leaves nothing behind. */
export async function flyFirmware(
  vehicle: Vehicle,
  request: FirmwareRequest,
  { firmware, logFolder, patienceS = PATIENCE_S, signal, onProgress, ...options }: FirmwareFlightOptions,
): Promise<SimulationResult> {
  const path = resolve(options.program);
  const name = FIRMWARE_NAMES[firmware];
  checkProgram(path);
  const { plan, airfield } = flightOf(vehicle, request, firmware);
  const link = new CommandLink();
  const pilot = new RemotePilot(airfield, plan, link);
  const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-sitl-'));
  const { promise, resolve: finish, reject: fail } = Promise.withResolvers<Run>();
  let launch: Launch | undefined;
  let program: RunningProgram | undefined;
  let watch: NodeJS.Timeout | undefined;

  function onStep(): void {
    try {
      if (airfield.run) finish(airfield.run);
      else pilot.tick();
    } catch (error) {
      fail(error);
    }
  }

  try {
    launch = await LAUNCHERS[firmware](airfield, { program: path, folder, linkPort: await link.open(), onStep });
    link.expect(launch.system, (message) => pilot.hear(message));
    program = startProgram(path, launch.args, folder, launch.env);
    void program.ended.then((how) => fail(new InputError(`${name} ${how}.`)));
    const { counts } = launch.bridge;
    let [steps, silentMs] = [0, 0];
    watch = setInterval(() => {
      [steps, silentMs] = [counts.steps, counts.steps === steps ? silentMs + WATCH_MS : 0];
      const what = steps === 0 ? `did not connect within ${patienceS} s` : `gave no answer for ${patienceS} s`;
      if (signal?.aborted) fail(signal.reason);
      else if (silentMs >= 1000 * patienceS) fail(new InputError(`${name} ${what}.`));
      else onProgress?.(pilot.phase, pilot.phase === 'scenario' ? airfield.stepper.time / plan.duration : 0);
    }, WATCH_MS);
    const run = await promise.catch((error: unknown) => {
      const words = pilot.said.size > 0 ? [...pilot.said].slice(-QUOTED_TEXTS) : (program?.lastWords() ?? []);
      if (!(error instanceof InputError) || words.length === 0) throw error;
      throw new InputError(`${error.message} It said: ${words.join('; ')}`);
    });
    const result = asResult(run, pilot, airfield, request.scenario, counts.malformed + link.malformed);
    await program.stop();
    if (logFolder) keepLog(folder, logFolder, `${fileStem(vehicle.design.name)}-${request.scenario}`);
    return result;
  } finally {
    clearInterval(watch);
    launch?.bridge.close();
    link.close();
    await program?.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
