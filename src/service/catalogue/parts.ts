import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  idSchema,
  isOwn,
  KINDS,
  nameKey,
  nameOf,
  OWN_PREFIX,
  ownPartSchema,
  partFilterSchema,
  partOf,
  priceSchema,
  type Entry,
} from '../../core/parts/index.ts';
import { InputError } from '../../core/common/index.ts';
import { writePartsCsv } from '../../formats/parts/write-csv.ts';
import { countParts, deleteParts, findPart, priceFinder, putParts, setPrice } from '../../store/catalogue-parts.ts';
import type { Database } from '../../store/database.ts';
import { command } from '../command.ts';
import { changeOne, findParts, getPart } from './lookup.ts';

/** A row of a list of parts: without a propeller's points. */
export type ListedPart = Entry & { tested: boolean };

const pageSchema = partFilterSchema.extend({
  offset: z.int().min(0).default(0),
  limit: z.int().min(0).max(1_000_000).default(100),
});

const byId = z.object({ id: idSchema });

export const partCommands = {
  'catalogue.count': command(z.object({}), (_input, { database }) => countParts(database)),

  'catalogue.find': command(pageSchema, ({ offset, limit, ...filter }, { database }) => {
    const { entries, index, tested } = findParts(database, filter);
    const priceOf = priceFinder(database);
    const rows = entries
      .slice(offset, offset + limit)
      .map((entry): ListedPart => ({ ...entry, price: priceOf(entry.id), tested: tested.has(entry.id) }));
    return { matches: entries.length, total: index.size, firstId: entries.at(0)?.id ?? null, offset, rows };
  }),

  /** Where a part stands among those that match, from 0; -1 if it is not among them. */
  'catalogue.locate': command(partFilterSchema.extend(byId.shape), ({ id, ...filter }, { database }) =>
    findParts(database, filter).entries.findIndex((entry) => entry.id === id),
  ),

  'catalogue.makers': command(
    partFilterSchema.pick({ kind: true }),
    (filter, { database }) => findParts(database, filter).index.makers,
  ),

  'catalogue.get': command(byId, ({ id }, { database }) => getPart(database, id)),

  /** Ready to embed in a design. */
  'catalogue.part': command(byId, ({ id }, { database }) => partOf(getPart(database, id))),

  /** Adds one of the user's own parts, or replaces the one with that id. */
  'catalogue.save': command(z.object({ part: ownPartSchema }), ({ part }, { database }) => {
    const { id = `${OWN_PREFIX}${part.kind}-${randomUUID()}` } = part;
    return changeOne(database, id, () => savePart(database, { ...part, id }));
  }),

  /** Returns the part. Saving that again undoes the deletion. */
  'catalogue.delete': command(byId, ({ id }, { database }) =>
    changeOne(database, id, () => {
      const entry = getPart(database, id);
      if (!isOwn(entry)) throw new InputError('A built-in part cannot be deleted.');
      deleteParts(database, [id]);
      return entry;
    }),
  ),

  'catalogue.setPrice': command(byId.extend({ price: priceSchema.nullable() }), ({ id, price }, { database }) =>
    setPrice(database, getPart(database, id).id, price),
  ),

  'catalogue.export': command(partFilterSchema, (filter, { database }) => {
    const priceOf = priceFinder(database);
    const entries = findParts(database, filter).entries.map((entry) => ({ ...entry, price: priceOf(entry.id) }));
    return { count: entries.length, csv: writePartsCsv(filter.kind, entries) };
  }),
};

function savePart(database: Database, part: Entry): Entry {
  const { id, kind, figures } = part;
  if (!isOwn({ id })) throw new InputError('A built-in part cannot be changed. Make a copy, and change that.');
  if ((findPart(database, id)?.kind ?? kind) !== kind) throw new InputError('A part cannot change its kind.');
  if ('cellsMin' in figures && (figures.cellsMin ?? 0) > (figures.cellsMax ?? Infinity)) {
    throw new InputError('The fewest cells must not be more than the most cells.');
  }
  const key = nameKey(part);
  // A namesake has every letter and digit of this name, and the index finds the few such parts quickly.
  const candidates = findParts(database, { kind, text: [...new Set(key.match(/[a-z\d]/g))].join(' ') }).entries;
  const namesake = candidates.find((other) => other.id !== id && nameKey(other) === key);
  if (namesake) {
    throw new InputError(
      `There is another ${KINDS[kind].name.one} named "${nameOf(namesake)}". Give this one a name of its own.`,
    );
  }
  putParts(database, [part]);
  setPrice(database, id, part.price ?? null);
  return getPart(database, id);
}
