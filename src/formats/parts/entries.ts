import { createHash } from 'node:crypto';
import {
  KINDS,
  LONGEST_MAKER,
  LONGEST_MODEL,
  nameKey,
  OWN_PREFIX,
  type DraftPart,
  type Entry,
} from '../../core/parts/index.ts';
import { parseWith } from '../../core/common/index.ts';

/** The same content gives the same id, so a second import finds its rows even after the user has renamed them. */
export function idOfContent(kind: string, content: unknown): string {
  const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? value.toPrecision(6) : value);
  return `${OWN_PREFIX}${kind}-${createHash('sha256').update(JSON.stringify(content, rounded)).digest('hex').slice(0, 16)}`;
}

export const oneLine = (text: string, longest: number): string =>
  text
    .slice(0, 10 * longest)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, longest);

/** What every reader ends with. `isNamed` is false when the name is only the file's, which says nothing of identity. */
export function entryOf(draft: DraftPart, isNamed = true): Entry {
  const figures = Object.fromEntries(Object.entries(draft.figures).filter(([, value]) => value !== undefined));
  const maker = oneLine(draft.maker, LONGEST_MAKER);
  const model = withoutMaker(oneLine(draft.model, LONGEST_MODEL), maker);
  const identity = [isNamed ? nameKey({ maker, model }) : '', Object.entries(figures).sort()];
  return { ...draft, id: idOfContent(draft.kind, identity), maker, model, figures } as Entry;
}

/** `entryOf` for the one part of a file. Throws an `InputError` that names a figure out of range. */
export function checkedEntryOf(draft: DraftPart, isNamed = true): Entry {
  parseWith<unknown>(KINDS[draft.kind].figuresSchema, draft.figures);
  return entryOf(draft, isNamed);
}

function withoutMaker(model: string, maker: string): string {
  const repeats = maker !== '' && model.toLowerCase().startsWith(`${maker.toLowerCase()} `);
  return repeats ? model.slice(maker.length + 1) : model;
}

export const importedFrom = (fileName: string): string => `Imported from ${oneLine(fileName, 200)}`;
