import { expect } from 'vitest';
import { axisScaleOf } from '../../src/core/mixers/columns.ts';
import { clip, problemOf } from '../../src/core/allocation/problem.ts';
import { parseDesign } from '../../src/core/design/schema.ts';
import { wrenchOf } from '../../src/core/vehicle/effectiveness.ts';

export const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

/** A problem as papers print it: B by rows, with errors on every axis counted alike. One number stands for equal limits. */
export function paperProblem(rows, lower, upper) {
  const columns = transpose(rows);
  const each = (limit) => (typeof limit === 'number' ? columns.map(() => limit) : limit);
  const authority = {
    axes: rows.length,
    columns,
    rotorOf: columns.map((_, i) => i),
    lower: each(lower),
    upper: each(upper),
  };
  const size = Math.max(...axisScaleOf(authority));
  return problemOf(
    authority,
    rows.map(() => size),
  );
}

/** Evenly spaced rotors from the nose, with columns [1, -arm sin, arm cos, ±0.1]; P is +. `dead` counts from 0. */
export function ringProblem(spins, { arm = 1, least = 0, most = 1, dead = -1 } = {}) {
  const columns = [...spins].map((letter, index) => {
    const angle = (2 * Math.PI * index) / spins.length;
    return [1, -arm * Math.sin(angle), arm * Math.cos(angle), letter === 'P' ? 0.1 : -0.1];
  });
  return paperProblem(transpose(columns.filter((_, index) => index !== dead)), least, most);
}

/** The hexacopter of Du, Quan, Yang and Cai (2015), or another ring of its rotors. */
export const duProblem = (spins, dead = -1) => ringProblem(spins, { arm: 0.275, most: 6.125, dead });
export const DU_WEIGHT = 15.043;

export const ones = (problem) => new Float64Array(problem.count).fill(1);

/** One step of a solver: its answer before and after the clip, and the wrench and error of the latter. */
export function run(problem, solver, demand) {
  const forces = new Float64Array(problem.count);
  const iterations = solver.solve(Float64Array.from(demand), forces);
  const unclipped = [...forces];
  clip(problem, forces);
  const achieved = wrenchOf(problem.authority, forces);
  const errors = demand.map((entry, axis) => entry - achieved[axis]);
  return { forces: [...forces], unclipped, achieved, errors, error: Math.hypot(...errors), iterations };
}

export function expectNear(actual, expected, tolerance) {
  const [got, wanted] = [actual, expected].map((value) => (typeof value === 'number' ? [value] : [...value].flat()));
  expect(got).toHaveLength(wanted.length);
  const worst = Math.max(...got.map((value, index) => Math.abs(value - wanted[index])));
  expect(worst, `[${got}] against [${wanted}]`).toBeLessThanOrEqual(tolerance);
}

/** A design from PX4's rotor parameters. */
export function px4Design(rotors) {
  return parseDesign({
    format: 'rotorsmith-design',
    version: 1,
    name: 'PX4',
    massKg: 1,
    inertiaKgM2: [0.02, 0.02, 0.035],
    propulsors: Object.fromEntries(
      rotors.map(({ ct, km }, i) => [
        `p${i}`,
        { kind: 'ideal', maxThrustN: ct, torqueRatioM: Math.abs(km), timeConstantS: 0.05 },
      ]),
    ),
    rotors: rotors.map(({ position, axis, km }, i) => ({
      positionM: position,
      axis,
      spin: km > 0 ? 'ccw' : 'cw',
      propulsor: `p${i}`,
    })),
  });
}
