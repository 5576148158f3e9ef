import { mkdirSync, writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { between, fileStem, InputError } from '../../core/common/index.ts';
import { designSchema } from '../../core/design/index.ts';
import {
  compactTrace,
  sharedRequestSchema,
  SITL_FIRMWARES,
  type SimulationResult,
} from '../../core/simulation/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import type { FirmwareFailure } from '../../present/simulation/firmware-failures.ts';
import { withRunSummary } from '../../present/simulation/wording.ts';
import { LOOPBACK } from '../../sitl/bridge.ts';
import { flyFirmware } from '../../sitl/fly-firmware.ts';
import { LivePhysics, type LiveState } from '../../sitl/serve.ts';
import { simulatorFiles, sitlSetup, startingSteps, USUAL_PORTS } from '../../sitl/simulator-files.ts';
import { command, type CommandContext } from '../command.ts';
import { programOf, readPrograms, writeProgram } from './programs.ts';

const firmware = z.enum(SITL_FIRMWARES);
const path = z.string().max(4096);
const siteSchema = z.object({
  design: designSchema,
  firmware,
  address: z.string().refine(isIP, 'must be an IP address of this computer, such as 127.0.0.1').default(LOOPBACK),
  port: z.int().min(0).max(65535).optional(),
});
const flightSchema = z.object({
  design: designSchema,
  firmware,
  /** In place of the one in this computer's settings. */
  program: path.optional(),
  logFolder: path.optional(),
  request: sharedRequestSchema,
});

/** Take-off counts as this share of a flight's work. */
const PHASE_SHARES = { arming: 0.1, climbing: 0.4, settling: 0.55, scenario: 0.7 };

/** A firmware is a process of its own, and keeps a core busy: one flies at a time. */
let lastFlight: Promise<unknown> = Promise.resolve();

export function flyInFirmware(
  { design, firmware, program, logFolder, request }: z.infer<typeof flightSchema>,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<SimulationResult & { summary: string }> {
  const flight = lastFlight.then(async () => {
    signal.throwIfAborted();
    const result = await flyFirmware(resolveVehicle(design), request, {
      firmware,
      program: program ?? programOf(firmware),
      logFolder,
      signal,
      onProgress: (phase, share) => report(PHASE_SHARES[phase] + share * (1 - PHASE_SHARES.scenario)),
    });
    return withRunSummary({ ...result, trace: compactTrace(result.trace) });
  });
  lastFlight = flight.catch(() => undefined);
  return flight;
}

let live: LivePhysics | undefined;

/** The bridges wait on sockets, and a step takes microseconds, so these run on the service's own thread. */
export const sitlCommands = {
  'sitl.programs': command(z.object({}), readPrograms),
  'sitl.setProgram': command(z.object({ firmware, path }), (input) => writeProgram(input.firmware, input.path.trim())),

  'sitl.writeFiles': command(siteSchema.extend({ folder: path.optional() }), (input, { databaseFile }) => {
    const { design, firmware, address, port = USUAL_PORTS[firmware] } = input;
    const vehicle = resolveVehicle(design);
    const files = simulatorFiles(vehicle, sitlSetup(vehicle, firmware));
    const folder = resolve(input.folder ?? join(dirname(databaseFile), 'sitl', `${fileStem(design.name)}-${firmware}`));
    try {
      for (const { name, text } of files) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
    } catch (error) {
      throw new InputError(`The files could not be written to ${folder}: ${(error as Error).message}`);
    }
    const host = address === '0.0.0.0' || address === '::' ? 'THIS-COMPUTER' : address;
    return { folder, files: files.map(({ name }) => name), steps: startingSteps(vehicle, firmware, files, host, port) };
  }),

  /** Serves until it is cancelled. */
  'sitl.serve': command(siteSchema, async (input, { signal, progress }: CommandContext<LiveState>) => {
    const { design, firmware, address, port = USUAL_PORTS[firmware] } = input;
    const physics = (live = new LivePhysics(resolveVehicle(design), firmware));
    try {
      return await physics.serve({ address, port }, signal, progress);
    } finally {
      if (live === physics) live = undefined;
    }
  }),
  'sitl.control': command(
    z.object({ windMS: between(0, 40), windFromRad: z.number(), stoppedRotors: z.array(z.int().min(1)).max(64) }),
    (controls) => {
      if (!live) throw new InputError('No firmware is being served.');
      live.control(controls);
    },
  ),

  /** The real firmware's run, and that of our model of it. */
  'sitl.fly': command(flightSchema, async (flight, { signal, progress, runTask }: CommandContext<number>) => {
    const real = await flyInFirmware(flight, signal, progress);
    const request = { ...flight.request, allocator: { id: flight.firmware } };
    return [real, await runTask('simulation.run', { design: flight.design, request })];
  }),
  'sitl.failures': command(
    flightSchema.pick({ design: true, firmware: true, program: true }),
    async (input, { signal, progress, runTask }: CommandContext<number>) => {
      const { design } = input;
      const count = resolveVehicle(design).rotors.length;
      const rows: FirmwareFailure[] = [];
      for (let rotor = 1; rotor <= count; rotor++) {
        const request = { scenario: 'rotor-failure', options: { rotor } };
        const report = (share: number): void => progress((rotor - 1 + share) / count);
        const [real, model] = [
          await flyInFirmware({ ...input, request }, signal, report),
          await runTask('simulation.run', { design, request: { ...request, allocator: { id: input.firmware } } }),
        ].map(({ trace, ...rest }) => rest);
        rows.push({ rotor, real, model });
      }
      return rows;
    },
  ),
};
