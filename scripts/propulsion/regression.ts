import { Matrix, solve } from 'ml-matrix';
import { quantile, sum } from '../../src/core/math/index.ts';
import type { PowerLaw } from '../../src/core/parts/index.ts';

export interface Problem {
  /** Logarithms of predicted over observed. */
  residuals(parameters: number[]): number[];
  weights: number[];
  /** A residual well beyond this counts by its size rather than by its square, so that slips do little harm. */
  scale: number;
  start: number[];
  /** How hard each parameter is held to its start. */
  stiffness?: number[];
}

const SLOPE_STEP = 1e-6;

/** Gauss-Newton steps on the pseudo-Huber loss, by reweighting. A step that does not help is halved. */
export function robustFit({ residuals, weights, scale, start, stiffness = start.map(() => 0) }: Problem): number[] {
  const cost = (parameters: number[], errors: number[]): number =>
    sum(errors.map((error, row) => weights[row] * scale * Math.hypot(scale, error))) +
    sum(parameters.map((value, index) => (stiffness[index] * (value - start[index]) ** 2) / 2));
  let parameters = start;
  let errors = residuals(start);
  for (let turn = 0; turn < 100; turn++) {
    const slopes = parameters.map((value, index) =>
      residuals(parameters.with(index, value + SLOPE_STEP)).map((error, row) => (error - errors[row]) / SLOPE_STEP),
    );
    const trust = errors.map((error, row) => (weights[row] * scale) / Math.hypot(scale, error));
    const inner = (a: number[], b: number[]): number => trust.reduce((total, w, row) => total + w * a[row] * b[row], 0);
    const curvature = new Matrix(slopes.map((a) => slopes.map((b) => inner(a, b)))).add(Matrix.diag(stiffness));
    const gradient = slopes.map((a, index) => inner(a, errors) + stiffness[index] * (parameters[index] - start[index]));
    let step = solve(curvature, Matrix.columnVector(gradient)).to1DArray();
    const before = cost(parameters, errors);
    for (let halving = 0; ; halving++) {
      if (halving === 20 || Math.max(...step.map(Math.abs)) < 1e-3) return parameters;
      const next = parameters.map((value, index) => value - step[index]);
      const nextErrors = residuals(next);
      if (cost(next, nextErrors) < before) {
        [parameters, errors] = [next, nextErrors];
        break;
      }
      step = step.map((value) => value / 2);
    }
  }
  return parameters;
}

export interface Sample {
  terms: number[];
  /** A logarithm. */
  observed: number;
  weight: number;
}

/** The coefficients, and the size that nine in ten residuals stay within. */
export function linearFit(samples: Sample[], scale: number): { coefficients: number[]; scatter: number } {
  const residuals = (coefficients: number[]): number[] =>
    samples.map(({ terms, observed }) => terms.reduce((total, term, i) => total + term * coefficients[i], -observed));
  const start = samples[0].terms.map(() => 0);
  const coefficients = robustFit({ residuals, weights: samples.map(({ weight }) => weight), scale, start });
  return { coefficients, scatter: quantile(residuals(coefficients).map(Math.abs), 0.9) };
}

/** Each row is the output, then the inputs. Rows with a gap are left out. */
export function fitPowerLaw(rows: (number | undefined)[][]): PowerLaw {
  const samples = rows
    .filter((row): row is number[] => row.every(Boolean))
    .map(([output, ...inputs]) => ({ terms: [1, ...inputs.map(Math.log)], observed: Math.log(output), weight: 1 }));
  const { coefficients, scatter } = linearFit(samples, 0.3);
  return { factor: Math.exp(coefficients[0]), exponents: coefficients.slice(1), spread: Math.exp(scatter) };
}
