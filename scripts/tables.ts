/** Reading the tables of real parts and aircraft that the catalogue and the fitted constants come from. */
import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';

export type InputRow = Record<string, string>;

export const readRows = (file: string): InputRow[] => parse(readFileSync(file), { columns: true });
export const mayShip = ({ use }: InputRow): boolean => use === 'ship' || use === 'ship-facts';

/** A blank cell is an unknown figure. Rounding to ten digits only takes off the noise of the conversion. */
export const figure = (cell: string | undefined, scale = 1): number | undefined =>
  cell ? Number((Number(cell) * scale).toPrecision(10)) : undefined;

export function required(cell: string, scale = 1): number {
  const value = figure(cell, scale);
  if (value === undefined) throw new Error('A required figure is blank.');
  return value;
}

/** The figures of a motor that every table of motors has. */
export const motorFigures = (row: InputRow) => ({
  kvRpmPerV: required(row.kv_rpm_per_v),
  resistanceOhm: figure(row.resistance_ohm),
  noLoadCurrentA: figure(row.no_load_current_a),
  noLoadVoltageV: figure(row.no_load_voltage_v),
  massKg: figure(row.mass_g, 1e-3),
  diameterM: figure(row.diameter_mm, 1e-3),
  maxCurrentA: figure(row.max_current_a),
  maxPowerW: figure(row.max_power_w),
  cellsMin: figure(row.cells_min),
  cellsMax: figure(row.cells_max),
  magnetPoles: figure(row.magnet_poles),
  rotorInertiaKgM2: figure(row.rotor_inertia_kg_m2),
});
