/** Turns one row of each input table into a catalogue entry, in SI. */
import { INCH } from '../../src/core/math/index.ts';
import { nameOf, type Entry, type RunEntry } from '../../src/core/parts/index.ts';
import { figure, motorFigures, required, type InputRow } from '../tables.ts';
import { SOURCES } from './sources.ts';

const NOMINAL_CELL_VOLTAGE = 3.7;

export function creditOf(row: InputRow): { source: string; reference: string } {
  if (!(row.source in SOURCES)) throw new Error(`No credit is written for the source "${row.source}".`);
  return { source: SOURCES[row.source], reference: row.source_ref };
}

export const flagsOf = (row: InputRow): string[] => (row.flags ?? '').split(';').filter(Boolean);

function common(row: InputRow, ...notes: (string | false)[]): Omit<Entry, 'kind' | 'figures'> {
  const note = [inWords(row.note ?? ''), ...notes].filter(Boolean).join(' ') || undefined;
  return { id: row.id, maker: row.manufacturer, model: row.model, ...creditOf(row), flags: flagsOf(row), note };
}

/** The input's notes name sources and columns by their keys. */
const inWords = (note: string): string =>
  note
    .replace(/^\w+ gives resistance_ohm=([\d.]+)\.$/, 'A second source gives a resistance of $1 Ω.')
    .replace(/^No-load voltage from \w+/, 'The no-load voltage is from a second source');

export function motorOf(row: InputRow): Entry<'motor'> {
  return {
    kind: 'motor',
    ...common(
      row,
      row.mass_basis === 'with cable' && 'The mass includes the cables.',
      row.mass_basis === 'bare' && 'The mass is without cables.',
    ),
    model: `${row.model} ${row.kv_rpm_per_v}KV`,
    figures: motorFigures(row),
  };
}

/** Racing propellers, up to 7.5 in, mostly have three blades and a steep pitch; larger ones two and a shallow one. */
const typicalShape = (diameterIn: number): { pitchRatio: number; blades: number } =>
  diameterIn <= 7.5 ? { pitchRatio: 0.7, blades: 3 } : { pitchRatio: 0.4, blades: 2 };

export function propellerOf(row: InputRow, sweep: InputRow[] = []): Entry<'propeller'> {
  const typical = typicalShape(Number(row.diameter_in));
  const shared = common(
    row,
    row.rpm_min !== '' && `CT and CP are medians from ${Math.round(+row.rpm_min)} to ${Math.round(+row.rpm_max)} rpm.`,
    row.mass_source !== '' && row.mass_source !== row.source && `Mass: ${SOURCES[row.mass_source]}.`,
  );
  if (row.pitch_in === '') shared.flags.push('pitch-assumed');
  if (row.blades === '') shared.flags.push('blades-assumed');
  const points = sweep
    .map((point) => ({ rpm: required(point.rpm), ct: required(point.ct), cp: required(point.cp) }))
    .sort((a, b) => a.rpm - b.rpm);
  return {
    kind: 'propeller',
    ...shared,
    model: row.model.replace(/^unnamed \((.*)\)$/, 'Unnamed $1').replace(/ \([\d.?]+x[\d.?]+x[\d?]\)$/, ''),
    figures: {
      diameterM: required(row.diameter_in, INCH),
      pitchM: figure(row.pitch_in, INCH) ?? required((+row.diameter_in * typical.pitchRatio).toFixed(1), INCH),
      blades: figure(row.blades) ?? typical.blades,
      ct: figure(row.ct),
      cp: figure(row.cp),
      basis: (row.coefficient_basis || undefined) as Entry<'propeller'>['figures']['basis'],
      massKg: figure(row.mass_g, 1e-3),
      points: points.length > 0 ? points : undefined,
    },
  };
}

export function escOf(row: InputRow): Entry<'esc'> {
  // SizingLab's voltage is a cell count times the nominal 3.7 V, which a full pack of that many cells exceeds.
  const ratedInCells = row.source === 'sizinglab' && row.max_voltage_v !== '';
  return {
    kind: 'esc',
    ...common(row),
    figures: {
      // The other makers in this table make theirs for aeroplanes and helicopters.
      type: row.manufacturer === 'T-Motor' ? undefined : 'aeroplane',
      continuousCurrentA: figure(row.continuous_current_a),
      burstCurrentA: figure(row.burst_current_a),
      maxVoltageV: ratedInCells ? undefined : figure(row.max_voltage_v),
      cellsMin: figure(row.cells_min),
      cellsMax: ratedInCells ? Math.round(+row.max_voltage_v / NOMINAL_CELL_VOLTAGE) : figure(row.cells_max),
      resistanceOhm: figure(row.resistance_ohm),
      massKg: figure(row.mass_g, 1e-3),
    },
  };
}

export function batteryOf(row: InputRow): Entry<'battery'> {
  const cells = required(row.cells_series);
  return {
    kind: 'battery',
    ...common(row, row.manufacturer === 'Kokam' && 'A single cell: put several in series to make a pack.'),
    figures: {
      chemistry: +row.nominal_voltage_v / cells > 3.75 ? 'lihv' : 'lipo',
      cellsInSeries: cells,
      capacityAh: required(row.capacity_mah, 1e-3),
      massKg: figure(row.mass_g, 1e-3),
      continuousC: figure(row.c_continuous),
      burstC: figure(row.c_burst),
      resistanceOhm: figure(row.pack_resistance_ohm),
    },
  };
}

/** `rows` are the usable points of one run. */
export function runOf(rows: InputRow[], motor: Entry, propeller: Entry): RunEntry {
  const [first] = rows;
  const supply = first.run_id
    .split('@')[1]
    .toUpperCase()
    .replace(/(?<=\d)V/, ' V');
  return {
    id: first.run_id,
    name: `${nameOf(motor)} with ${nameOf(propeller)} on ${supply}`,
    motorId: motor.id,
    propellerId: propeller.id,
    ...creditOf(first),
    airDensityKgM3: figure(first.air_density_kg_m3),
    points: rows.map((row) => ({
      thrustN: required(row.thrust_n),
      rpm: figure(row.rpm),
      voltageV: figure(row.voltage_v),
      currentA: figure(row.current_a) ?? Number((+row.power_w / +row.voltage_v).toPrecision(4)),
      torqueNm: flagsOf(row).includes('torque-implausible') ? undefined : figure(row.torque_nm),
      // One table has a typing slip for a throttle.
      throttle: +row.throttle_pct > 100 ? undefined : figure(row.throttle_pct, 0.01),
    })),
  };
}
