/**
 * Pairs each row of a square `cost` table with its own column, at the least total cost. `columns[i]` is row i's.
 * Dynamic programming over the sets of columns taken, so meant for up to 16 rows.
 */
export function cheapestAssignment(cost: readonly (readonly number[])[]): { columns: number[]; total: number } {
  const size = cost.length;
  const everything = 2 ** size - 1;
  const rest = new Float64Array(everything + 1).fill(Infinity);
  const choice = new Uint8Array(everything + 1);
  const rowAfter = new Uint8Array(everything + 1);
  for (let taken = 1; taken <= everything; taken++) rowAfter[taken] = rowAfter[taken >> 1] + (taken & 1);
  rest[everything] = 0;
  for (let taken = everything - 1; taken >= 0; taken--) {
    const row = cost[rowAfter[taken]];
    for (let column = 0; column < size; column++) {
      if (taken & (1 << column)) continue;
      const total = row[column] + rest[taken | (1 << column)];
      // Among ties within rounding the earliest column wins, so equal rows keep their order.
      if (total >= rest[taken] - 1e-12) continue;
      rest[taken] = total;
      choice[taken] = column;
    }
  }
  const columns: number[] = [];
  for (let taken = 0; columns.length < size; taken |= 1 << choice[taken]) columns.push(choice[taken]);
  return { columns, total: rest[0] };
}
