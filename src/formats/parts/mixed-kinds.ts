import { KINDS, PART_KINDS, type PartKind } from '../../core/parts/index.ts';
import type { ItemTable } from './columns.ts';

const KIND_OF_NAME = new Map(
  PART_KINDS.flatMap((kind) => {
    const { name, synonyms = [] } = KINDS[kind];
    const names = [name.one, name.many, ...synonyms.flatMap((synonym) => [synonym, `${synonym}s`])];
    return names.map((one) => [one.toLowerCase(), kind]);
  }),
);

export const kindOf = (name = ''): PartKind | undefined => KIND_OF_NAME.get(name.toLowerCase());

/**
 * Splits a list that names each row's kind of part in a column, as a bill of materials does. Rows of any other kind,
 * such as a servo, come under `undefined`. Null for a table without such a column.
 */
export function splitByKind(table: ItemTable): Map<PartKind | undefined, ItemTable> | null {
  const index = table.headers.findIndex(
    (header, column) =>
      /^(part[ _]?|component[ _]?)?(kind|type|category|class)$|^(part|component)$/i.test(header) &&
      table.rows.filter(({ cells }) => kindOf(cells[column])).length > table.rows.length / 3,
  );
  if (index < 0) return null;
  const headers = table.headers.with(index, '');
  const groups = Map.groupBy(table.rows, ({ cells }) => kindOf(cells[index]));
  return new Map([...groups].map(([kind, rows]) => [kind, { ...table, headers, rows }]));
}
