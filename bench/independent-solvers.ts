import { createRequire } from 'node:module';
import type { Authority } from '../src/core/vehicle/index.ts';

/** quadprog counts from 1. */
type FromOne<T> = [undefined, ...T[]];
const fromOne = <T>(list: readonly T[]): FromOne<T> => [undefined, ...list];

const require = createRequire(import.meta.url);
const solveQP: (
  hessian: FromOne<FromOne<number>>,
  linear: FromOne<number>,
  constraints: FromOne<FromOne<number>>,
  bounds: FromOne<number>,
  equalities?: number,
) => { solution: number[] } = require('quadprog').solveQP;
const loadHighs: () => Promise<{ solve(text: string): { ObjectiveValue: number } }> = require('highs');

const unitVector = (length: number, index: number, sign = 1): number[] =>
  Array.from({ length }, (_, other) => (other === index ? sign : 0));

/** The constraints of quadprog: one row for each actuator, with `leading` entries before those of its two limits. */
function withLimits({ columns }: Authority, leading: (column: number[]) => number[]): FromOne<FromOne<number>> {
  const { length } = columns;
  return fromOne(
    columns.map((column, i) => fromOne([...leading(column), ...unitVector(length, i), ...unitVector(length, i, -1)])),
  );
}

/** The u within limits with the least Σ u² / share + Σ (B u - v)² / damping, by Goldfarb and Idnani's method. */
export function quadprogSolver(
  authority: Authority,
  shares: Float64Array,
  damping: Float64Array,
): (demand: ArrayLike<number>) => number[] {
  const { columns, lower, upper } = authority;
  const weighted = (a: number[], b: ArrayLike<number>): number =>
    a.reduce((total, entry, axis) => total + (entry * b[axis]) / damping[axis], 0);
  const hessian = columns.map((a, i) => columns.map((b, j) => weighted(a, b) + (i === j ? 1 / shares[i] : 0)));
  const size = Math.max(...hessian.flat());
  const scaled = hessian.map((row) => fromOne(row.map((entry) => entry / size)));
  const constraints = withLimits(authority, () => []);
  const limits = fromOne([...lower, ...upper.map((most) => -most)]);
  return (demand) => {
    // It overwrites the Hessian.
    const matrix = fromOne(scaled.map((row) => row.slice() as FromOne<number>));
    const linear = fromOne(columns.map((column) => weighted(column, demand) / size));
    return solveQP(matrix, linear, constraints, limits).solution.slice(1);
  };
}

/** The u within limits that is nearest to `centre` and makes `demand` exactly, by quadprog. */
export function quadprogExact(authority: Authority, demand: number[], centre: number[]): number[] {
  const identity = fromOne(centre.map((_, i) => fromOne(unitVector(centre.length, i))));
  const values = fromOne([...demand, ...authority.lower, ...authority.upper.map((most) => -most)]);
  return solveQP(
    identity,
    fromOne(centre),
    withLimits(authority, (column) => column),
    values,
    demand.length,
  ).solution.slice(1);
}

/** A function that gives the greatest ρ with `origin` + ρ · `direction` attainable, by HiGHS. */
export async function highsHeadroom(): Promise<
  (authority: Authority, origin: number[], direction: number[]) => number
> {
  const highs = await loadHighs();
  const term = (factor: number, name: string): string =>
    `${factor < 0 ? '-' : '+'} ${Math.abs(factor).toFixed(15)} ${name}`;
  return ({ columns, lower, upper }, origin, direction) => {
    const rows = origin.map((value, axis) => {
      const terms = columns.map((column, index) => term(column[axis], `u${index}`));
      return ` r${axis}: ${terms.join(' ')} ${term(-direction[axis], 'rho')} = ${value}`;
    });
    const bounds = columns.map((_, index) => ` ${lower[index]} <= u${index} <= ${upper[index]}`);
    const text = ['Maximize', ' reach: rho', 'Subject To', ...rows, 'Bounds', ...bounds, 'End'].join('\n');
    return highs.solve(text).ObjectiveValue;
  };
}
