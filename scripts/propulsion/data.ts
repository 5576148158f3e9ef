/** Reads the component tables that the model is fitted to and checked against. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { airOf, type Air } from '../../src/core/aero/index.ts';
import type { Motor, Propeller, PropellerSize } from '../../src/core/parts/index.ts';
import { figure, mayShip, motorFigures, readRows, type InputRow as Row } from '../tables.ts';

export const INCH = 0.0254;

interface Listed {
  id: string;
  /** Its licence lets it feed the shipped constants, and nothing about it is suspect. */
  fit: boolean;
}

export interface MotorRow extends Listed {
  motor: Motor;
  /** It states Kv, resistance and no-load current. */
  complete: boolean;
}

export interface PropellerRow extends Listed {
  maker: string;
  model: string;
  diameterM: number;
  /** Null when pitch or blade count is unknown. */
  size: PropellerSize | null;
  massKg?: number;
  basis: string;
  ct?: number;
  cp?: number;
  points: NonNullable<Propeller['points']>;
}

export interface BenchRow {
  run: string;
  source: string;
  fit: boolean;
  motor: MotorRow;
  propeller: PropellerRow;
  air: Air;
  thrustN: number;
  rpm: number;
  torqueNm?: number;
  /** Null where the stand did not record it. */
  input: { voltageV: number; powerW: number } | null;
  fullThrottle: boolean;
}

export interface Tables {
  motors: MotorRow[];
  propellers: PropellerRow[];
  /** The usable rows only. */
  bench: BenchRow[];
  escs: { currentA?: number; massKg?: number }[];
  packs: { cells: number; capacityAh: number; massKg?: number; resistanceOhm?: number }[];
  hovers: { name: string; massKg: number; rotors: number; diameterM: number; voltageV: number; powerW: number }[];
}

const listed = (row: Row): Listed => ({ id: row.id, fit: mayShip(row) && row.flags === '' });

/** The folder named on the command line, or the usual one beside the project. Exits when it holds no tables. */
export function dataFolder(): string {
  const folder = process.argv[2] ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));
  if (existsSync(join(folder, 'catalog', 'bench-points.csv'))) return folder;
  console.error(`${folder} has no catalog/bench-points.csv. Name the folder of component tables after "--".`);
  process.exit(2);
}

export function readTables(folder: string): Tables {
  const read = (name: string): Row[] => readRows(join(folder, `${name}.csv`));
  const sweeps = Map.groupBy(read('catalog/propeller-static'), (row) => row.propeller_id);
  const motors = new Map(read('catalog/motors').map((row) => [row.id, motorRow(row)]));
  const propellers = new Map(read('catalog/propellers').map((row) => [row.id, propellerRow(row, sweeps.get(row.id))]));
  const bench = read('catalog/bench-points').flatMap((row) => {
    const [motor, propeller] = [motors.get(row.motor_id), propellers.get(row.propeller_id)];
    if (!motor || !propeller) throw new Error(`Run ${row.run_id} names a part that is not listed.`);
    return row.usable === 'yes' ? benchRow(row, motor, propeller) : [];
  });
  return {
    motors: [...motors.values()],
    propellers: [...propellers.values()],
    bench,
    escs: read('catalog/escs')
      .filter((row) => listed(row).fit)
      .map((row) => ({ currentA: figure(row.continuous_current_a), massKg: figure(row.mass_g, 1e-3) })),
    packs: read('catalog/batteries')
      .filter((row) => listed(row).fit)
      .map((row) => ({
        cells: Number(row.cells_series),
        capacityAh: Number(row.capacity_mah) / 1000,
        massKg: figure(row.mass_g, 1e-3),
        resistanceOhm: figure(row.pack_resistance_ohm),
      })),
    hovers: read('aircraft')
      .filter((row) => row.evidence === 'measured hover power')
      .map((row) => ({
        name: row.name.replace(/ \(.*\)$/, ''),
        massKg: Number(row.mass_kg),
        rotors: Number(row.rotors),
        diameterM: Number(row.propeller_diameter_in) * INCH,
        voltageV: Number(row.hover_voltage_v),
        powerW: Number(row.hover_power_w),
      })),
  };
}

function motorRow(row: Row): MotorRow {
  return {
    ...listed(row),
    complete: row.constants_complete === 'yes',
    // Limits on power and cells play no part in the fit.
    motor: { ...motorFigures(row), maxPowerW: undefined, cellsMin: undefined, cellsMax: undefined },
  };
}

function propellerRow(row: Row, sweep: Row[] = []): PropellerRow {
  const diameterM = Number(row.diameter_in) * INCH;
  const [pitchM, blades] = [figure(row.pitch_in, INCH), figure(row.blades)];
  // Coefficients that were fitted to the bench rows are dropped here, and found again within each fold.
  const independent = row.coefficient_basis !== 'bench-fit';
  return {
    ...listed(row),
    maker: row.manufacturer,
    model: row.model,
    diameterM,
    size: pitchM && blades ? { diameterM, pitchM, blades } : null,
    massKg: figure(row.mass_g, 1e-3),
    basis: row.coefficient_basis,
    ct: independent ? figure(row.ct) : undefined,
    cp: independent ? figure(row.cp) : undefined,
    points: sweep.map((point) => ({ rpm: Number(point.rpm), ct: Number(point.ct), cp: Number(point.cp) })),
  };
}

function benchRow(row: Row, motor: MotorRow, propeller: PropellerRow): BenchRow {
  const [voltageV, powerW] = [figure(row.voltage_v), figure(row.power_w)];
  return {
    run: row.run_id,
    source: row.source,
    fit: mayShip(row) && motor.fit,
    motor,
    propeller,
    // The temperature is that of the standard atmosphere even where the run states one, as it is in `predict`.
    air: { ...airOf(), density: figure(row.air_density_kg_m3) ?? airOf({ altitudeM: figure(row.altitude_m) }).density },
    thrustN: Number(row.thrust_n),
    rpm: Number(row.rpm),
    torqueNm: row.flags.includes('torque-implausible') ? undefined : figure(row.torque_nm),
    input: voltageV && powerW ? { voltageV, powerW } : null,
    fullThrottle: row.throttle_pct === '100',
  };
}
