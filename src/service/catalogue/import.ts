import { holdFrame, type Design } from '../../core/design/index.ts';
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import {
  idSchema,
  nameOf,
  reconcile,
  type Entry,
  type ImportStatus,
  type Reconciled,
  type RunEntry,
} from '../../core/parts/index.ts';
import { InputError, positive } from '../../core/common/index.ts';
import type { ReadRun } from '../../formats/file-contents.ts';
import type { ImportedFile } from '../../formats/import.ts';
import { listParts, putParts } from '../../store/catalogue-parts.ts';
import { findRun, putRuns } from '../../store/catalogue-runs.ts';
import { seedCatalogue } from '../../store/catalogue.ts';
import { inTransaction, openDatabase, type Database } from '../../store/database.ts';
import { createDesign, getDesign, listDesigns } from '../../store/designs.ts';
import { command } from '../command.ts';
import { readInputSchema } from './tasks.ts';
import { finderByName, findParts, resolvePart } from './lookup.ts';

const inputSchema = readInputSchema.extend({
  /** Says what an import would do, and stores nothing. Nor is anything stored while the result has `questions`. */
  dryRun: z.boolean().default(false),
  /** What a thrust-stand log does not record. A part is given by its id, or by words that fit only one. */
  bench: z
    .object({ motor: idSchema.optional(), propeller: idSchema.optional(), airDensityKgM3: positive(2).optional() })
    .default({}),
  /** Cuts the lists of parts, runs and problems short. The tally still counts all. */
  mostListed: z.int().min(0).optional(),
});

export type { Choices, Content, Mapping } from '../../formats/file-contents.ts';
export type Bench = z.infer<typeof inputSchema>['bench'];

export interface ImportedRun {
  run: RunEntry;
  outcome: ImportStatus;
}

export interface ImportResult extends Omit<ImportedFile, 'parts' | 'runs'> {
  /** Of the saved design. Null in a dry run, unless the design is there already. */
  designId: number | null;
  parts: Reconciled[];
  runs: ImportedRun[];
  /** Designs, parts and runs by what becomes of them, and the rows that were left out. */
  tally: Record<ImportStatus | 'problems', number>;
}

export const importCommands = {
  'import.run': command(
    inputSchema,
    async ({ dryRun, bench, mostListed, ...source }, context): Promise<ImportResult> => {
      const contents = await context.runTask('import.read', source);
      const stores = !dryRun && contents.questions.length === 0;
      const apply = (database: Database): ImportResult => applyContents(database, contents, bench, stores);
      const result = stores
        ? inTransaction(context.database, () => apply(context.database))
        : existsSync(context.databaseFile)
          ? apply(context.database)
          : withBuiltInCatalogue(apply);
      const cut = <Item>(items: Item[]): Item[] => items.slice(0, mostListed);
      return { ...result, parts: cut(result.parts), runs: cut(result.runs), problems: cut(result.problems) };
    },
  ),
};

/** So that a dry run does not even create the user's database. */
function withBuiltInCatalogue<Result>(work: (database: Database) => Result): Result {
  const database = openDatabase(':memory:');
  try {
    seedCatalogue(database);
    return work(database);
  } finally {
    database.close();
  }
}

function applyContents(database: Database, contents: ImportedFile, bench: Bench, stores: boolean): ImportResult {
  const kinds = [...new Set(contents.parts.map(({ kind }) => kind))];
  const existing = kinds.flatMap((kind): Entry[] => listParts(database, kind));
  const { results: parts, changed } = reconcile(contents.parts, existing);
  const runs = tieRuns(database, contents.runs, bench);
  const savedId = contents.design && findSameDesign(database, contents.design);

  let designId = savedId ?? null;
  if (stores) {
    putParts(database, changed);
    putRuns(
      database,
      runs.flatMap(({ run, outcome }) => (outcome === 'known' ? [] : run)),
    );
    if (contents.design) designId ??= createDesign(database, contents.design).id;
  }

  const tally = { added: 0, merged: 0, known: 0, problems: contents.problems.length };
  for (const { outcome } of [...parts, ...runs]) tally[outcome]++;
  if (contents.design) tally[savedId ? 'known' : 'added']++;
  const assumptions = [...contents.assumptions];
  if (runs.some(({ run }) => run.airDensityKgM3 === undefined)) {
    assumptions.push('The air density is not recorded, so that of sea level, 1.225 kg/m³, is assumed.');
  }
  return { ...contents, assumptions, designId, parts, runs, tally };
}

function findSameDesign(database: Database, design: Design): number | undefined {
  // Through JSON, as the stored ones went, which drops undefined fields and the sign of zero.
  const stored: unknown = JSON.parse(JSON.stringify(holdFrame(design)));
  const namesakes = listDesigns(database).filter(({ name }) => name === design.name);
  return namesakes.find(({ id }) => isDeepStrictEqual(getDesign(database, id).design, stored))?.id;
}

/** The user's choice of parts goes first, then the run's earlier one, then a part of the very name that the file gives. */
function tieRuns(database: Database, reads: readonly ReadRun[], bench: Bench): ImportedRun[] {
  if (reads.length === 0) return [];
  if (reads.length > 1 && bench.motor && bench.propeller) {
    throw new InputError(
      `The file holds ${reads.length} runs, which cannot all be of one pair. Import one table at a time.`,
    );
  }
  const [motors, propellers] = (['motor', 'propeller'] as const).map((kind) => ({
    chosen: bench[kind] === undefined ? undefined : resolvePart(database, kind, bench[kind]),
    named: finderByName(findParts(database, { kind }).entries),
  }));
  const seen = new Set<string>();
  return reads.map(({ motorName, propellerName, ...read }) => {
    const stored = findRun(database, read.id);
    const idOf = ({ chosen, named }: typeof motors, earlier?: string | null, name?: string): string | null =>
      chosen?.id ?? earlier ?? (name ? named(name)?.id : undefined) ?? null;
    const airDensityKgM3 = bench.airDensityKgM3 ?? stored?.airDensityKgM3 ?? read.airDensityKgM3;
    const pairName = motors.chosen && propellers.chosen && `${nameOf(motors.chosen)} with ${nameOf(propellers.chosen)}`;
    const run: RunEntry = {
      ...(stored ?? { ...read, name: pairName ? `${pairName} (${read.name})`.slice(0, 200) : read.name }),
      motorId: idOf(motors, stored?.motorId, motorName),
      propellerId: idOf(propellers, stored?.propellerId, propellerName),
      ...(airDensityKgM3 === undefined ? {} : { airDensityKgM3 }),
    };
    const isKnown = seen.has(run.id) || isDeepStrictEqual(run, stored);
    seen.add(run.id);
    return { run, outcome: isKnown ? 'known' : stored ? 'merged' : 'added' };
  });
}
