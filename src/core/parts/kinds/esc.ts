import { z } from 'zod';
import { between, positive } from '../../common/index.ts';
import { CELL_RANGE, CELL_RANGE_COLUMN, MASS, ratingOf, RESISTANCE } from './common-fields.ts';
import { oneOf, partKind } from './descriptor.ts';

export const ESC_TYPES = {
  multirotor: { name: 'Multirotor' },
  aio: { name: 'Multirotor, with flight controller' },
  aeroplane: { name: 'Aeroplane or helicopter' },
};

/** Its currents are those of one channel; its mass and price are those of the whole board. */
export const esc = partKind({
  name: { one: 'ESC', many: 'ESCs' },
  list: 'escs',
  fields: {
    type: { ...oneOf(ESC_TYPES), label: 'Made for', headers: 'madefor' },
    channels: {
      label: 'Channels',
      quantity: 'count',
      schema: z.int().min(1).max(16).optional(),
      headers: 'channels|outputs',
    },
    continuousCurrentA: {
      label: 'Continuous current',
      short: 'Continuous',
      quantity: 'current',
      schema: positive(5000).optional(),
      headers:
        '(max)?(cont|const)(current|amp)?|(current|i)cont (rated)?current(rating)?|amp maxcurrent|(current|i)max',
      typical: [1, 1000],
      likeness: 1,
    },
    burstCurrentA: {
      label: 'Burst current',
      short: 'Burst',
      quantity: 'current',
      schema: positive(10_000).optional(),
      headers: '(max)?(burst|peak)(current|amp)?|(current|i)(burst|peak) maxcurrent',
      typical: [1, 2000],
    },
    ...CELL_RANGE,
    cellsMax: { ...CELL_RANGE.cellsMax, likeness: 1 },
    maxVoltageV: {
      label: 'Voltage limit',
      quantity: 'voltage',
      schema: positive(1000).optional(),
      headers: 'max(input)?(voltage|v)|(voltage|[vu])(max|limit)',
      typical: [3, 900],
    },
    resistanceOhm: { ...RESISTANCE, schema: between(0, 10).optional(), typical: [0.0002, 0.1] },
    massKg: { ...MASS, schema: between(0, 50).optional(), typical: [0.0005, 1.5] },
  },
  columns: ['continuousCurrentA', 'burstCurrentA', 'cellsMin', 'cellsMax', 'channels', 'massKg'],
  otherColumns: CELL_RANGE_COLUMN,
  synonyms: ['speed controller'],
  rating: ({ continuousCurrentA, cellsMax, channels = 1 }) =>
    ratingOf([continuousCurrentA, 'A'], [cellsMax, 'S'], [channels > 1 ? channels : undefined, '-in-1']),
});
