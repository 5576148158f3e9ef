import { z } from 'zod';
import { between, positive } from '../../common/index.ts';
import { CELL_RANGE, CELL_RANGE_COLUMN, MASS, ratingOf, RESISTANCE } from './common-fields.ts';
import { partKind } from './descriptor.ts';

const PROPELLER_LIMIT = { quantity: 'propellerSize', schema: positive(5).optional() } as const;

export const motor = partKind({
  name: { one: 'motor', many: 'motors' },
  list: 'motors',
  fields: {
    kvRpmPerV: {
      label: 'Kv',
      quantity: 'kv',
      schema: positive(100_000),
      headers:
        'kv(s|ratings?|values?|const|options?|variants?|versions?)?|availablekvs?|(velocity|speed)const|rpm(per)?v(olt)?',
      typical: [10, 50_000],
      likeness: 1,
      identity: 'defines',
    },
    resistanceOhm: { ...RESISTANCE, schema: positive(100).optional(), typical: [0.002, 3], identity: 'follows' },
    noLoadCurrentA: {
      label: 'No-load current',
      short: 'I₀',
      quantity: 'current',
      schema: between(0, 100).optional(),
      headers: '(noload|idle)(current|amp)|currenta?noload|i[o0]|inl|idle|noload',
      typical: [0.02, 20],
      identity: 'follows',
    },
    noLoadVoltageV: {
      label: 'No-load voltage',
      quantity: 'voltage',
      schema: positive(1000).optional(),
      headers: '(noload|idle|i[o0])(test)?voltage|[vu][o0]',
      typical: [1, 100],
      identity: 'follows',
    },
    maxCurrentA: {
      label: 'Current limit',
      short: 'Max I',
      quantity: 'current',
      schema: positive(5000).optional(),
      headers:
        '(max)?cont(current|amp)|currentcont max(current|amp)|(current|i)(max|limit)|maxi (peak|rated|nominal)current burstcurrent|current',
      typical: [0.5, 500],
    },
    maxPowerW: {
      label: 'Power limit',
      quantity: 'power',
      schema: positive(1e6).optional(),
      headers: '(max)?cont(power|watts?) max(power|watts?)|(power|p)(max|limit) (peak|rated)?power',
    },
    ...CELL_RANGE,
    propellerMinM: {
      ...PROPELLER_LIMIT,
      label: 'Smallest propeller',
      headers: '(smallest|min)prop(eller)?|prop(eller)?min',
      typical: [0.025, 1.6],
    },
    propellerMaxM: {
      ...PROPELLER_LIMIT,
      label: 'Largest propeller',
      headers: '(largest|max)prop(eller)?|prop(eller)?max',
      typical: [0.025, 1.6],
    },
    massKg: { ...MASS, schema: positive(100).optional(), typical: [0.001, 5], likeness: 1 },
    driveMassKg: {
      label: 'Integrated drive mass',
      quantity: 'mass',
      schema: positive(200).optional(),
      headers: '(integrated)?drivemass',
      typical: [0.05, 10],
    },
    diameterM: {
      label: 'Diameter',
      quantity: 'length',
      schema: positive(1).optional(),
      headers: '(outer|bell|can|outside)?diameter|od dimensions?',
      typical: [0.008, 0.4],
    },
    magnetPoles: {
      label: 'Magnet poles',
      quantity: 'count',
      schema: z.int().min(2).max(200).optional(),
      headers: '(magnet(ic|s)?|rotor)?poles?(number|count)?|(number|no)(poles|magnets)|magnets',
    },
    rotorInertiaKgM2: {
      label: 'Rotor inertia',
      quantity: 'inertia',
      schema: positive(10).optional(),
      headers: '(rotor)?(moment)?inertia',
    },
  },
  columns: ['kvRpmPerV', 'resistanceOhm', 'noLoadCurrentA', 'maxCurrentA', 'cellsMax', 'massKg'],
  otherColumns: CELL_RANGE_COLUMN,
  synonyms: ['brushless motor', 'bldc motor'],
  rating: ({ kvRpmPerV, driveMassKg }) => `${ratingOf([kvRpmPerV, 'KV'])}${driveMassKg ? ' integrated drive' : ''}`,
});
