import { positive } from '../../common/index.ts';
import { CHEMISTRIES } from './battery.ts';
import { MASS, ratingOf, RESISTANCE } from './common-fields.ts';
import { oneOf, partKind } from './descriptor.ts';

const FORMATS = { '21700': { name: '21700' }, '18650': { name: '18650' }, pouch: { name: 'Pouch' } };
const { 'li-ion': liIon, ...polymers } = CHEMISTRIES;
const CURRENT = { quantity: 'current', schema: positive(5000).optional() } as const;

/** A bare cell, of which `packOfCells` makes a battery. */
export const cell = partKind({
  name: { one: 'cell', many: 'cells' },
  list: 'cells',
  fields: {
    chemistry: { ...oneOf({ 'li-ion': liIon, ...polymers }), label: 'Chemistry' },
    format: {
      ...oneOf({ unstated: { name: 'Not stated' }, ...FORMATS }),
      label: 'Format',
      headers: 'format|formfactor',
    },
    capacityAh: {
      label: 'Capacity',
      quantity: 'chargeAh',
      schema: positive(100),
      headers: '(nominal|rated|typical)?capacity|m?ah',
      typical: [0.1, 99],
      likeness: 1,
      identity: 'defines',
    },
    nominalVoltageV: {
      label: 'Nominal voltage',
      quantity: 'voltage',
      schema: positive(5).optional(),
      typical: [3, 4],
    },
    continuousCurrentA: {
      ...CURRENT,
      label: 'Continuous current',
      short: 'Continuous',
      headers: '(max)?cont(discharge)?(current)?|cdr',
      typical: [0.5, 300],
      likeness: 0.5,
    },
    burstCurrentA: {
      ...CURRENT,
      label: 'Burst current',
      short: 'Burst',
      headers: '(burst|pulse|peak)(discharge)?(current)?',
      typical: [1, 600],
    },
    resistanceOhm: {
      ...RESISTANCE,
      label: 'DC resistance',
      short: 'DC R',
      schema: positive(10).optional(),
      typical: [0.0005, 0.3],
      identity: 'follows',
    },
    acResistanceOhm: {
      label: 'AC resistance',
      short: 'AC R',
      quantity: 'resistance',
      schema: positive(10).optional(),
      headers: 'ac(resistance|ir)|impedance',
      typical: [0.0005, 0.3],
      identity: 'follows',
    },
    massKg: { ...MASS, schema: positive(5), typical: [0.003, 1] },
  },
  derived: {
    whPerKg: {
      label: 'Wh per kg',
      short: 'Wh/kg',
      quantity: 'number',
      derive: ({ chemistry = 'li-ion', nominalVoltageV, capacityAh, massKg }) =>
        (capacityAh * (nominalVoltageV ?? CHEMISTRIES[chemistry].nominalCellV)) / massKg,
    },
  },
  columns: ['capacityAh', 'continuousCurrentA', 'resistanceOhm', 'acResistanceOhm', 'massKg', 'whPerKg'],
  rating: ({ format = 'unstated', capacityAh, continuousCurrentA }) =>
    `${format === 'unstated' ? '' : `${format} `}${ratingOf([1000 * capacityAh, 'mAh'], [continuousCurrentA, 'A'])}`,
});
