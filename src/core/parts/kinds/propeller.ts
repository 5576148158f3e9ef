import { z } from 'zod';
import { positive } from '../../common/index.ts';
import { INCH } from '../../math/index.ts';
import { MASS } from './common-fields.ts';
import { oneOf, partKind } from './descriptor.ts';

/** How `ct`, `cp` and `points` were obtained. */
export const BASES = {
  measured: { name: 'Measured' },
  computed: { name: 'Computed' },
  'bench-fit': { name: 'Fitted to runs' },
};

export const inches = (metres: number): number => Number((metres / INCH).toFixed(2));

const SIZE = { quantity: 'propellerSize', schema: positive(5), identity: 'defines' } as const;
/** T = ct ρ n² D⁴ and P = cp ρ n³ D⁵, with n in rev/s. */
const COEFFICIENT = { quantity: 'number', schema: positive(2).optional(), decimals: 4, identity: 'follows' } as const;
const point = z.strictObject({ rpm: positive(500_000), ct: positive(2), cp: positive(2) });

export const propeller = partKind({
  name: { one: 'propeller', many: 'propellers' },
  list: 'propellers',
  fields: {
    diameterM: { ...SIZE, label: 'Diameter', headers: 'diameter|d size', typical: [0.04, 1.1], likeness: 4 },
    pitchM: { ...SIZE, label: 'Pitch', headers: 'pitch|p', typical: [0.015, 0.8], likeness: 1 },
    blades: {
      label: 'Blades',
      quantity: 'count',
      schema: z.int().min(1).max(12),
      headers: '(number|no|num|n)?blades?(count|number)?',
      likeness: 0.5,
      identity: 'defines',
    },
    ct: {
      ...COEFFICIENT,
      label: 'Thrust coefficient',
      short: 'CT',
      headers: '(static)?(ct0?|thrustcoef(f|ficient)?)(static)?',
    },
    cp: {
      ...COEFFICIENT,
      label: 'Power coefficient',
      short: 'CP',
      headers: '(static)?(cp0?|powercoef(f|ficient)?)(static)?',
    },
    basis: { ...oneOf(BASES), label: 'Basis', headers: '(coefficient)?basis', qualifies: 'ct', identity: 'follows' },
    points: { schema: z.array(point).max(500).optional(), identity: 'follows' },
    massKg: { ...MASS, schema: positive(50).optional(), typical: [0.0002, 1], identity: 'follows' },
    maxRpm: {
      label: 'Speed limit',
      quantity: 'rpm',
      schema: positive(500_000).optional(),
      headers: 'max(speed|rpm)|(speed|rpm)(max|limit)',
      identity: 'follows',
    },
    maxThrustN: {
      label: 'Thrust limit',
      quantity: 'force',
      schema: positive(1e5).optional(),
      headers: 'maxthrust|thrust(max|limit)',
      identity: 'follows',
    },
    inertiaKgM2: {
      label: 'Inertia',
      quantity: 'inertia',
      schema: positive(100).optional(),
      headers: '(moment)?inertia',
      identity: 'follows',
    },
  },
  derived: {
    merit: {
      label: 'Figure of merit',
      short: 'Merit',
      quantity: 'number',
      derive: ({ ct, cp }) => ct && cp && (Math.sqrt(2 / Math.PI) * ct ** 1.5) / cp,
    },
  },
  columns: ['diameterM', 'pitchM', 'blades', 'ct', 'cp', 'merit', 'massKg'],
  otherColumns: { size: { label: 'Size, such as 10x4.5', headers: 'size|dimensions?|diameterx?pitch' } },
  synonyms: ['prop'],
  rating: ({ diameterM, pitchM, blades }) =>
    `${inches(diameterM)}x${inches(pitchM)}${blades === 2 ? '' : `x${blades}`}`,
});
