import { z } from 'zod';
import { isOwn, partOf, type Entry } from '../../core/parts/index.ts';
import { between, InputError } from '../../core/common/index.ts';
import {
  briefSchema,
  DEFAULT_TOP,
  MOST_RESULTS,
  MOST_SHARDS,
  parseBrief,
  PART_LISTS,
  shardFileSchema,
  shardSchema,
  type Brief,
  type DesignSizing,
  type PartList,
  type SearchProgress,
  type SearchReport,
} from '../../core/studies/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { parseJson } from '../../formats/json.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { loadCatalogue } from '../../store/catalogue.ts';
import * as searches from '../../store/searches.ts';
import { command, type CommandContext } from '../command.ts';
import { SearchRun } from './run.ts';

export type { SearchEntry } from '../../store/searches.ts';

const id = z.int().positive();
const top = z.int().min(1).max(MOST_RESULTS).optional();
const save = z.boolean().optional();

export interface SearchResult {
  outcome: SearchReport;
  fingerprint: string;
  /** Null unless it was saved. */
  id: number | null;
}

export const searchCommands = {
  'search.run': command(
    z.object({ brief: briefSchema, top, shard: shardSchema.optional(), workers: z.int().min(1).optional(), save }),
    async (input, context: CommandContext<SearchProgress>): Promise<SearchResult> => {
      const { runTask, progress } = context;
      const workers = Math.min(input.workers ?? Infinity, context.workers);
      const run = new SearchRun(input.brief, loadCatalogue(context.database), input.top ?? DEFAULT_TOP, {
        runTask,
        workers,
        progress,
      });
      const outcome = await run.run(input.shard);
      const saved = input.save && !input.shard ? searches.saveSearch(context.database, outcome) : null;
      return { outcome, fingerprint: run.fingerprint, id: saved };
    },
  ),
  'search.merge': command(
    z.object({ files: z.array(shardFileSchema).min(1).max(MOST_SHARDS), top, save }),
    async (input, context: CommandContext<SearchProgress>): Promise<SearchResult> => {
      const most = Math.min(...input.files.map(({ shard }) => shard.top));
      if ((input.top ?? 0) > most)
        throw new InputError(`--top: a shard kept only its best ${most}, so a merge can give no more`);
      const run = new SearchRun(input.files[0].brief, loadCatalogue(context.database), input.top ?? most, context);
      const outcome = await run.merge(input.files);
      return {
        outcome,
        fingerprint: run.fingerprint,
        id: input.save ? searches.saveSearch(context.database, outcome) : null,
      };
    },
  ),
  'search.readBrief': command(z.object({ base64: z.string() }), ({ base64 }): Brief =>
    parseBrief(parseJson(decodeText(Buffer.from(base64, 'base64')).text)),
  ),
  /** What the brief's form offers. */
  'search.choices': command(z.object({}), (_input, { database }) => {
    const catalogue = loadCatalogue(database);
    const describe = (list: PartList): { makers: string[]; own: number; priced: number } => {
      const entries: Entry[] = list === 'batteries' ? [...catalogue.batteries, ...catalogue.cells] : catalogue[list];
      return {
        makers: [...new Set(entries.map(({ maker }) => maker))]
          .filter(Boolean)
          .sort((a, b) => a.localeCompare(b, 'en')),
        own: entries.filter(isOwn).length,
        priced: entries.filter(({ price }) => price !== undefined).length,
      };
    };
    const lists = Object.fromEntries(PART_LISTS.map((list) => [list, describe(list)]));
    return { ...(lists as Record<PartList, ReturnType<typeof describe>>), equipment: catalogue.equipment.map(partOf) };
  }),
  'searches.list': command(z.object({}), (_input, { database }) => searches.listSearches(database)),
  'searches.get': command(z.object({ id }), (input, { database }) => searches.getSearch(database, input.id)),
  'searches.delete': command(z.object({ id }), (input, { database }) => searches.deleteSearch(database, input.id)),
  'searches.restore': command(z.object({ id }), (input, { database }) => searches.restoreSearch(database, input.id)),
  'improve.propulsion': command(
    z.object({ design: designSchema, minThrustToWeight: between(1.2, 30).default(2) }),
    (input, { database, runTask }): Promise<DesignSizing> =>
      runTask('improve.idealParts', { ...input, catalogue: loadCatalogue(database) }),
  ),
};
