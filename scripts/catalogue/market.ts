/** Turns one row of each table of parts on sale into a catalogue entry, in SI. */
import { STANDARD_GRAVITY } from '../../src/core/aero/index.ts';
import { INCH } from '../../src/core/math/index.ts';
import type { Entry, Figures } from '../../src/core/parts/index.ts';
import { figure, motorFigures, required, type InputRow } from '../tables.ts';
import { creditOf, flagsOf } from './convert.ts';

/** These say how a figure reached us, not that it is wrong. As flags they would keep the part out of searches. */
const REMARKS: Record<string, string> = {
  'second-hand': 'Quoted at second hand.',
  preliminary: 'From a draft data sheet.',
  'label-corrected': 'The listing contradicted the name, and the name was followed.',
  'size-suspect': 'Bulky for its mass.',
};

function described(row: InputRow, ...notes: (string | false | undefined)[]): Omit<Entry, 'kind' | 'figures'> {
  const flags = flagsOf(row);
  const sentences = [
    row.note && `${row.note}.`,
    row.mass_basis && `Mass: ${row.mass_basis}.`,
    ...notes,
    ...flags.map((flag) => REMARKS[flag]),
    // Prices are the user's own, in their currency, so a listing stays a remark.
    row.price_usd && `Listed at US$${row.price_usd}.`,
  ];
  return {
    id: row.id,
    maker: row.maker,
    model: row.model,
    ...creditOf(row),
    flags: flags.filter((flag) => !(flag in REMARKS)),
    note: sentences.filter(Boolean).join(' ') || undefined,
  };
}

function motor(row: InputRow): Entry<'motor'> {
  const { massKg, ...figures } = motorFigures(row);
  const isDrive = row.integrated === 'yes';
  return {
    kind: 'motor',
    ...described(row, row.max_current_time_s && `The current limit holds for ${row.max_current_time_s} s.`),
    id: row.catalog_id || row.id,
    model: `${row.model} ${row.kv_rpm_per_v}KV`,
    figures: {
      ...figures,
      [isDrive ? 'driveMassKg' : 'massKg']: massKg,
      propellerMinM: figure(row.propeller_min_in, INCH),
      propellerMaxM: figure(row.propeller_max_in, INCH),
    },
  };
}

/** The ranges whose rows state no blade count all have two. */
const propeller = (row: InputRow): Entry<'propeller'> => ({
  kind: 'propeller',
  ...described(row, row.folding === 'yes' && 'It folds.'),
  figures: {
    diameterM: required(row.diameter_in, INCH),
    pitchM: required(row.pitch_in, INCH),
    blades: figure(row.blades) ?? 2,
    maxRpm: figure(row.max_rpm),
    maxThrustN: figure(row.max_thrust_g, STANDARD_GRAVITY / 1000),
    massKg: figure(row.mass_g, 1e-3),
  },
});

const esc = (row: InputRow): Entry<'esc'> => ({
  kind: 'esc',
  ...described(row),
  figures: {
    type: row.kind === 'AIO' ? 'aio' : /aeroplane/i.test(row.note) ? 'aeroplane' : undefined,
    channels: row.channels === '1' ? undefined : required(row.channels),
    continuousCurrentA: figure(row.continuous_current_a),
    burstCurrentA: figure(row.burst_current_a),
    cellsMin: figure(row.cells_min),
    cellsMax: figure(row.cells_max),
    massKg: figure(row.mass_g, 1e-3),
  },
});

function battery(row: InputRow): Entry<'battery'> {
  const [cellsInSeries, capacityAh] = [required(row.cells_series), required(row.capacity_mah, 1e-3)];
  const current = figure(row.continuous_current_a);
  const chemistry = row.chemistry === 'LiPo' ? 'lipo' : row.chemistry === 'LiHV' ? 'lihv' : 'li-ion';
  const isLow = +row.nominal_voltage_v / cellsInSeries < 3.5;
  return {
    kind: 'battery',
    ...described(
      row,
      row.connector && `Plug: ${row.connector}.`,
      row.chemistry === 'semi-solid' && 'Semi-solid, and modelled as Li-ion.',
      isLow && 'Its cells run 0.2 V below usual Li-ion ones, so predicted times are about 6 % long.',
    ),
    figures: {
      chemistry,
      cellsInSeries,
      capacityAh,
      massKg: figure(row.mass_g, 1e-3),
      continuousC: figure(row.c_continuous) ?? (current && Number((current / capacityAh).toPrecision(3))),
      burstC: figure(row.c_burst),
    },
  };
}

const cell = (row: InputRow): Entry<'cell'> => ({
  kind: 'cell',
  ...described(row, row.dc_resistance_basis && `DC resistance: ${row.dc_resistance_basis}.`),
  figures: {
    format: row.format as Figures<'cell'>['format'],
    capacityAh: required(row.capacity_mah, 1e-3),
    nominalVoltageV: figure(row.nominal_voltage_v),
    continuousCurrentA: figure(row.continuous_current_a),
    burstCurrentA: figure(row.pulse_current_a) ?? figure(row.current_with_cutoff_a),
    resistanceOhm: figure(row.dc_resistance_ohm),
    acResistanceOhm: figure(row.ac_resistance_ohm),
    massKg: required(row.mass_g, 1e-3),
  },
});

const frame = (row: InputRow): Entry<'frame'> => ({
  kind: 'frame',
  ...described(row, row.folding === 'yes' && 'Its arms fold.'),
  figures: {
    arms: required(row.rotors),
    wheelbaseM: required(row.wheelbase_mm, 1e-3),
    maxPropellerM: figure(row.max_propeller_in, INCH),
    armDiameterM: figure(row.arm_tube_od_mm, 1e-3),
    maxTakeoffMassKg: figure(row.max_takeoff_mass_g, 1e-3),
    massKg: required(row.mass_g, 1e-3),
  },
});

const ROLE_OF: Record<string, Figures<'equipment'>['role']> = {
  'flight controller': 'controller',
  receiver: 'receiver',
  GNSS: 'gnss',
  'power module': 'power',
  'telemetry radio': 'telemetry',
  'FPV camera': 'camera',
  'video transmitter': 'video',
  lidar: 'lidar',
};

const equipment = (row: InputRow): Entry<'equipment'> => ({
  kind: 'equipment',
  ...described(row, !row.power_typical_w && row.power_max_w && 'The power is the most that it takes.'),
  figures: {
    role: ROLE_OF[row.kind],
    massKg: required(row.mass_g, 1e-3),
    powerW: figure(row.power_typical_w) ?? figure(row.power_max_w),
    minVoltageV: figure(row.voltage_min_v),
    maxVoltageV: figure(row.voltage_max_v),
  },
});

/** By the name of the table. */
export const MARKET_TABLES: Record<string, (row: InputRow) => Entry> = {
  motors: motor,
  propellers: propeller,
  escs: esc,
  packs: battery,
  cells: cell,
  frames: frame,
  avionics: equipment,
};
