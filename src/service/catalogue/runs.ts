import { z } from 'zod';
import { benchRunSchema, idSchema, isOwn, type RunEntry } from '../../core/parts/index.ts';
import { InputError, label } from '../../core/common/index.ts';
import { airOf } from '../../core/aero/index.ts';
import { prepareDriveModel } from '../../core/propulsion/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { findPart } from '../../store/catalogue-parts.ts';
import { deleteRun, findRun, listRuns, putRuns, runsOfPart } from '../../store/catalogue-runs.ts';
import { runOfPair } from '../../store/pair-runs.ts';
import type { Database } from '../../store/database.ts';
import { command } from '../command.ts';
import { changeOne } from './lookup.ts';

export interface ListedRun extends Pick<RunEntry, 'id' | 'name' | 'source'> {
  /** Whether both of its parts are in the catalogue, without which it calibrates nothing. */
  isTied: boolean;
  pointCount: number;
  mostThrustN: number;
}

const ownRunSchema = z.object({
  id: idSchema,
  name: label.trim().min(1, 'must not be empty'),
  motorId: idSchema.nullable(),
  propellerId: idSchema.nullable(),
  source: z.string().max(500),
  reference: z.string().max(500).optional(),
  airDensityKgM3: benchRunSchema.shape.airDensityKgM3,
  points: benchRunSchema.shape.points,
});

function getRun(database: Database, id: string): RunEntry {
  const run = findRun(database, id);
  if (!run) throw new InputError('This run is no longer in the catalogue.');
  return run;
}

function requireOwn(run: { id: string }): void {
  if (!isOwn(run)) throw new InputError('A built-in run cannot be changed.');
}

export const runCommands = {
  /** The runs of one part, or all. The user's own come first. */
  'runs.list': command(z.object({ partId: idSchema.optional() }), ({ partId }, { database }): ListedRun[] =>
    (partId === undefined ? listRuns(database) : runsOfPart(database, partId))
      .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
      .map(({ id, name, source, motorId, propellerId, points }) => ({
        ...{ id, name, source },
        isTied: !isOwn({ id }) || [motorId, propellerId].every((part) => part !== null && findPart(database, part)),
        pointCount: points.length,
        mostThrustN: Math.max(...points.map(({ thrustN }) => thrustN)),
      })),
  ),

  'runs.get': command(z.object({ id: idSchema }), ({ id }, { database }) => {
    const run = getRun(database, id);
    const [motor, propeller] = [findPart(database, run.motorId ?? ''), findPart(database, run.propellerId ?? '')];
    return {
      run,
      motor: motor?.kind === 'motor' ? motor : null,
      propeller: propeller?.kind === 'propeller' ? propeller : null,
    };
  }),

  /** What calibrates this pair, ready to embed as a propulsor's `benchRun`; null when there is no run. */
  'runs.ofPair': command(
    z.object({ motorId: label, propellerId: label }),
    ({ motorId, propellerId }, { database }) => runOfPair(database, motorId, propellerId) ?? null,
  ),

  /** The design with the catalogue's run on each pair that has one, and what became of each propulsor. */
  'runs.attach': command(z.object({ design: designSchema }), ({ design }, { database }) => {
    const pairs = Object.entries(design.propulsors).flatMap(([key, propulsor]) => {
      if (propulsor.kind !== 'electric') return [];
      const [motorId = '', propellerId = ''] = [propulsor.motor.id, propulsor.propeller.id];
      const run = runOfPair(database, motorId, propellerId);
      if (run) propulsor.benchRun = run;
      const { evidence, calibrated } = prepareDriveModel(propulsor, airOf(design.environment));
      return { propulsor: key, run: run?.name ?? null, evidence, calibrated };
    });
    return { design, pairs };
  }),

  'runs.save': command(z.object({ run: ownRunSchema }), ({ run }, { database }) => {
    requireOwn(run);
    changeOne(database, run.id, () => putRuns(database, [run]));
  }),

  /** Returns the run. Saving that again undoes the deletion. */
  'runs.delete': command(z.object({ id: idSchema }), ({ id }, { database }) =>
    changeOne(database, id, () => {
      const run = getRun(database, id);
      requireOwn(run);
      deleteRun(database, id);
      return run;
    }),
  ),
};
