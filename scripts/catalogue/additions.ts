/** Figures that the tables lack, as rows of those tables, and the generic parts. */
import { genericEsc, genericPack, genericPropeller, type Entry } from '../../src/core/parts/index.ts';
import type { InputRow } from '../tables.ts';

const quoted = (maker: string, model: string, figures: InputRow): InputRow => ({
  id: `${maker} ${model}`.toLowerCase().replace(/[^a-z\d.]+/g, '-'),
  ...{ maker, model, use: 'ship-facts', source: 'quoted', source_ref: maker, flags: 'second-hand' },
  ...figures,
});

const transmitter = (maker: string, model: string, mass_g: string): InputRow =>
  quoted(maker, model, { kind: 'video transmitter', mass_g, source: 'fpvdb', source_ref: 'vtx.csv', flags: '' });

/** By table. */
export const ADDED_ROWS: Record<string, InputRow[]> = {
  motors: [
    quoted('T-Motor', 'F1404', {
      ...{ id: 't-motor-f1404-kv4600', source: 'f1404', source_ref: 'MOTOR SPEC.md', flags: '' },
      ...{ kv_rpm_per_v: '4600', resistance_ohm: '0.138', no_load_current_a: '0.6', no_load_voltage_v: '10' },
      mass_g: '9.34',
    }),
  ],
  propellers: [
    quoted('Hobbywing', 'MFP 30x11', { diameter_in: '30', pitch_in: '11', mass_g: '191', folding: 'yes' }),
    quoted('Hobbywing', '24x8.0', { diameter_in: '24', pitch_in: '8', note: 'That of the X6 Plus' }),
  ],
  packs: [
    quoted('Tattu', '3.0 25000mAh 14S', {
      ...{ chemistry: 'LiPo', cells_series: '14', capacity_mah: '25000', mass_g: '9600' },
    }),
  ],
  avionics: [
    transmitter('Caddx', 'Walksnail Avatar GT2 Kit', '52'),
    transmitter('CubePilot', 'Herelink Blue Air Unit V1.1', '68'),
    transmitter('Happymodel', 'OVX300', '0.9'),
    transmitter('HDZero', 'Freestyle V2', '22.3'),
    transmitter('HDZero', 'Race V3', '5.5'),
    transmitter('HGLRC', 'Zeus Nano', '2.4'),
    transmitter('RushFPV', 'Tank Solo', '12'),
    transmitter('SpeedyBee', 'TX800', '5.6'),
    transmitter('TBS', 'Unify Pro32 HV', '8.7'),
  ],
};

/** By id: cells that fill gaps in a row. The figures are Hobbywing's, at second hand. */
export const FILLED_CELLS: Record<string, InputRow> = {
  'hobbywing-xrotor-x8': { kv_rpm_per_v: '100', propeller_min_in: '30', propeller_max_in: '30', flags: 'second-hand' },
  'hobbywing-xrotor-x9-plus': { kv_rpm_per_v: '100', max_current_a: '111.3', flags: 'second-hand' },
  'hobbywing-xrotor-x9-plus-g2l-kv80': { propeller_min_in: '43', propeller_max_in: '43' },
};

export const GENERIC_PARTS: Entry[] = [
  ...[6, 12, 14].flatMap((cells) => [12, 16, 22, 30].map((capacityAh) => genericPack(cells, capacityAh))),
  ...[5, 10, 16].map((capacityAh) => genericPack(8, capacityAh)),
  genericPack(4, 16),
  genericPack(14, 8),
  ...[40, 80, 120, 200].map((current) => genericEsc(current, 6, 14)),
  genericEsc(6, 1, 2),
  genericPropeller(1.2, 0.9, 3),
  genericPropeller(1.6, 1.1, 3),
  genericPropeller(1.8, 1.4, 3),
  genericPropeller(2.5, 1.5),
  genericPropeller(5, 3),
  genericPropeller(24, 7.9),
  genericPropeller(26, 8.5),
  genericPropeller(34, 11.5),
  genericPropeller(40, 13.1),
];
