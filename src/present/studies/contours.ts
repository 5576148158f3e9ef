/** Marching squares on a grid of values. A place is a column and a row, which may lie between the grid's own. */
import { range } from '../../core/math/index.ts';

export type Place = [column: number, row: number];

export interface Grid {
  columns: number;
  rows: number;
  /** Undefined where it is not known. Cells with such a corner are left out. */
  at(column: number, row: number): number | undefined;
}

interface Side {
  /** The same from both cells that share it. */
  id: string;
  from: Place;
  isBelow: boolean;
  crossing: Place | null;
}

/** The four sides of each cell, in order around it. */
function cellsOf({ columns, rows, at }: Grid, level: number): Side[][] {
  const side = (from: Place, to: Place): Side => {
    const [start, end] = [(at(...from) as number) - level, (at(...to) as number) - level];
    const share = start / (start - end);
    const crossing: Place = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    const id = `${from[0] + to[0]} ${from[1] + to[1]}`;
    return { id, from, isBelow: start < 0, crossing: start < 0 === end < 0 ? null : crossing };
  };
  return range(columns - 1).flatMap((i) =>
    range(rows - 1).flatMap((j) => {
      // prettier-ignore
      const corners: Place[] = [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]];
      const values = corners.map((corner) => at(...corner));
      if (values.includes(undefined) || values.every((value) => (value as number) >= level)) return [];
      return [corners.map((corner, index) => side(corner, corners[(index + 1) % 4]))];
    }),
  );
}

/** Polygons that together cover where the value is below `level`. */
export const regionBelow = (grid: Grid, level: number): Place[][] =>
  cellsOf(grid, level).map((sides) =>
    sides.flatMap(({ from, isBelow, crossing }) => [...(isBelow ? [from] : []), ...(crossing ? [crossing] : [])]),
  );

/** The lines along which the value equals `level`. */
export function contoursAt(grid: Grid, level: number): Place[][] {
  // Each piece runs from where its cell's outline leaves the region to where it enters again, so pieces join head to tail.
  const pieces = new Map<string, [Side, Side]>();
  for (const sides of cellsOf(grid, level)) {
    const crossed = sides.filter(({ crossing }) => crossing);
    crossed.forEach(
      (side, index) => side.isBelow && pieces.set(side.id, [side, crossed[(index + 1) % crossed.length]]),
    );
  }
  const heads = new Set([...pieces.values()].map(([, to]) => to.id));
  const openEndsFirst = [...pieces.keys()].sort((a, b) => Number(heads.has(a)) - Number(heads.has(b)));
  return openEndsFirst.flatMap((start) => {
    const line: Place[] = [];
    for (let piece = pieces.get(start); piece; piece = pieces.get(piece[1].id)) {
      pieces.delete(piece[0].id);
      if (line.length === 0) line.push(piece[0].crossing as Place);
      line.push(piece[1].crossing as Place);
    }
    return line.length > 0 ? [line] : [];
  });
}
