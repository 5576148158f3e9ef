import loadHighs from 'highs';
import quadprog from 'quadprog';

/** quadprog counts from 1. */
const fromOne = (list) => [undefined, ...list];

/** The u within limits with the least Σ u² / share + Σ (B u - v)² / damping, by Goldfarb and Idnani's method. */
export function quadprogSolver({ columns, lower, upper }, shares, damping) {
  const weighted = (a, b) => a.reduce((total, entry, axis) => total + (entry * b[axis]) / damping[axis], 0);
  const hessian = columns.map((a, i) => columns.map((b, j) => weighted(a, b) + (i === j ? 1 / shares[i] : 0)));
  const size = Math.max(...hessian.flat());
  const unit = (i, sign) => columns.map((_, j) => (i === j ? sign : 0));
  const constraints = fromOne(columns.map((_, i) => fromOne([...unit(i, 1), ...unit(i, -1)])));
  const limits = fromOne([...lower, ...upper.map((most) => -most)]);
  const scaled = hessian.map((row) => fromOne(row.map((entry) => entry / size)));
  return (demand) => {
    // It overwrites the Hessian.
    const matrix = fromOne(scaled.map((row) => row.slice()));
    const linear = fromOne(columns.map((column) => weighted(column, demand) / size));
    return quadprog.solveQP(matrix, linear, constraints, limits).solution.slice(1);
  };
}

/** The shortest u - `centre` within limits that makes `demand` exactly, by quadprog. */
export function quadprogExact({ columns, lower, upper }, demand, centre) {
  const unit = (i, sign) => columns.map((_, j) => (i === j ? sign : 0));
  const identity = fromOne(columns.map((_, i) => fromOne(unit(i, 1))));
  const constraints = fromOne(columns.map((column, i) => fromOne([...column, ...unit(i, 1), ...unit(i, -1)])));
  const values = fromOne([...demand, ...lower, ...upper.map((most) => -most)]);
  return quadprog.solveQP(identity, fromOne(centre), constraints, values, demand.length).solution.slice(1);
}

/** A function that gives the greatest ρ with `origin` + ρ · direction attainable, by HiGHS. */
export async function highsHeadroom() {
  const highs = await loadHighs();
  const term = (factor, name) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor).toFixed(15)} ${name}`;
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
