import { z } from 'zod';
import type { Catalogue } from '../../core/parts/index.ts';
import {
  briefSchema,
  CONCESSIONS,
  finalistSchema,
  improveLayout,
  layoutOptionsSchema,
  MOST_RESULTS,
  PART_LISTS,
  Searcher,
  sizeForBrief,
  sizeForDesign,
  type AllowedParts,
  type Brief,
} from '../../core/studies/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { describeChange } from '../../present/search/improve-wording.ts';
import { job } from '../task.ts';

// The parts come from the store, which has checked them.
const isCatalogue = (value: unknown): boolean =>
  PART_LISTS.every((list) => Array.isArray((value as Catalogue | null)?.[list]));
const catalogue = z.custom<Catalogue>(isCatalogue, 'must be a catalogue');
const search = {
  fingerprint: z.string(),
  brief: briefSchema,
  stock: z.custom<AllowedParts>((value) => isCatalogue((value as AllowedParts | null)?.parts), 'must hold parts'),
};
const share = z.object({ index: z.int().min(0), count: z.int().min(1) });

let latest: { fingerprint: string; searcher: Searcher } | undefined;

/** A search comes to a thread in many shares, which prepare the parts and the frames only once. */
function searcherFor({
  fingerprint,
  brief,
  stock,
}: {
  fingerprint: string;
  brief: Brief;
  stock: AllowedParts;
}): Searcher {
  if (latest?.fingerprint !== fingerprint) latest = { fingerprint, searcher: new Searcher(brief, stock) };
  return latest.searcher;
}

export const searchTasks = {
  'search.share': job(
    z.object({
      ...search,
      share,
      top: z.int().min(1).max(MOST_RESULTS),
      massCapKg: z.number().nullable(),
      known: z.array(finalistSchema),
    }),
    (input) => searcherFor(input).search(input.share, input.top, input.massCapKg, input.known),
  ),
  'search.nearest': job(z.object({ ...search, share, concession: z.enum(CONCESSIONS) }), (input) =>
    searcherFor(input).nearest(input.concession, input.share),
  ),
  'search.idealParts': job(z.object({ ...search, catalogue }), (input) =>
    sizeForBrief(input.brief, input.stock.parts, input.catalogue),
  ),
  'improve.layout': job(
    z.object({ design: designSchema, options: layoutOptionsSchema.prefault({}) }),
    ({ design, options }, progress: (fraction: number) => void) => {
      const found = improveLayout(design, options, progress);
      return { ...found, proposals: found.proposals.map((it) => ({ ...it, instructions: describeChange(it.change) })) };
    },
  ),
  'improve.idealParts': job(z.object({ design: designSchema, minThrustToWeight: z.number(), catalogue }), (input) =>
    sizeForDesign(input.design, input.minThrustToWeight, input.catalogue),
  ),
};
