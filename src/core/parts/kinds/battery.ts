import { between, positive } from '../../common/index.ts';
import { cellCount, CELLS_HEADERS, MASS, ratingOf, RESISTANCE } from './common-fields.ts';
import { oneOf, partKind } from './descriptor.ts';

export const CHEMISTRIES = {
  lipo: { name: 'LiPo', nominalCellV: 3.7 },
  lihv: { name: 'LiHV', nominalCellV: 3.8 },
  'li-ion': { name: 'Li-ion', nominalCellV: 3.6 },
};

export const nominalVoltage = (pack: { chemistry?: keyof typeof CHEMISTRIES; cellsInSeries: number }): number =>
  CHEMISTRIES[pack.chemistry ?? 'lipo'].nominalCellV * pack.cellsInSeries;

/** The figures are those of one pack. */
export const battery = partKind({
  name: { one: 'battery', many: 'batteries' },
  list: 'batteries',
  fields: {
    chemistry: { ...oneOf(CHEMISTRIES), label: 'Chemistry', headers: 'chemistry|celltype|technology type' },
    cellsInSeries: {
      label: 'Cells in series',
      short: 'Cells',
      quantity: 'count',
      schema: cellCount,
      likeness: 10,
      identity: 'defines',
    },
    capacityAh: {
      label: 'Capacity',
      quantity: 'chargeAh',
      schema: positive(1000),
      headers: '(nominal|rated|typical)?capacity|cap min(imum)?capacity|m?ah',
      typical: [0.1, 99],
      likeness: 1,
      identity: 'defines',
    },
    continuousC: {
      label: 'Continuous C',
      short: 'C',
      quantity: 'cRating',
      schema: positive(500).optional(),
      headers: '(max)?(cont|const)?(discharge)?(c|crating|crate|rate)(cont)?|(max)?(cont|const)(discharge)?|discharge',
    },
    burstC: {
      label: 'Burst C',
      quantity: 'cRating',
      schema: positive(1000).optional(),
      headers: '(max)?(burst|peak)(discharge)?(c|crating|crate|rate)?|c(burst|peak|max)',
    },
    resistanceOhm: { ...RESISTANCE, schema: between(0, 10).optional(), typical: [0.0005, 0.45], identity: 'follows' },
    massKg: { ...MASS, schema: positive(500).optional(), typical: [0.005, 30], identity: 'follows' },
  },
  derived: {
    energyJ: { label: 'Energy', quantity: 'energy', derive: (pack) => 3600 * pack.capacityAh * nominalVoltage(pack) },
    whPerKg: {
      label: 'Wh per kg',
      short: 'Wh/kg',
      quantity: 'number',
      derive: (pack) => pack.massKg && (pack.capacityAh * nominalVoltage(pack)) / pack.massKg,
    },
  },
  columns: ['cellsInSeries', 'capacityAh', 'continuousC', 'resistanceOhm', 'massKg', 'whPerKg'],
  otherColumns: {
    // Files give it as text, such as 6S1P.
    cellsInSeries: { label: 'Cells in series', headers: `${CELLS_HEADERS} config(uration)?` },
    voltage: { label: 'Nominal voltage', headers: '(nominal|rated)?voltage(nominal)?|[vu](nom)?|volts' },
    continuousCurrentA: {
      label: 'Continuous current',
      quantity: 'current',
      headers: '(max)?(cont|const)?(discharge(current)?|current)|(max)?cont',
      typical: [1, 3000],
    },
    cellResistanceOhm: {
      label: 'Resistance of one cell',
      quantity: 'resistance',
      headers: 'cell(internal)?(resistance|ir)|((internal)?resistance|ir)(per)?cell',
      typical: [0.0002, 0.15],
    },
  },
  synonyms: ['pack'],
  rating: (pack) => ratingOf([1000 * pack.capacityAh, 'mAh'], [pack.cellsInSeries, 'S'], [pack.continuousC, 'C']),
});
