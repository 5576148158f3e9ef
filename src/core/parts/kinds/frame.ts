import { z } from 'zod';
import { positive } from '../../common/index.ts';
import { MASS, ratingOf } from './common-fields.ts';
import { partKind } from './descriptor.ts';

/** A bought frame: plates, arms, motor mounts and legs, without electronics. */
export const frame = partKind({
  name: { one: 'frame', many: 'frames' },
  list: 'frames',
  fields: {
    arms: {
      label: 'Arms',
      quantity: 'count',
      schema: z.int().min(3).max(16),
      headers: '(number|no|num)?(arms|rotors)',
      likeness: 4,
    },
    wheelbaseM: {
      label: 'Wheelbase',
      quantity: 'length',
      schema: positive(20),
      headers: 'wheelbase|diagonal',
      typical: [0.05, 4],
      likeness: 2,
    },
    maxPropellerM: {
      label: 'Largest propeller',
      short: 'Propeller',
      quantity: 'propellerSize',
      schema: positive(5).optional(),
      headers: '(largest|max)?prop(eller)?(size|diameter)?',
      typical: [0.025, 1.6],
    },
    armDiameterM: {
      label: 'Arm tube',
      quantity: 'length',
      schema: positive(0.5).optional(),
      headers: 'arm(tube)?(diameter|od)?',
      typical: [0.005, 0.1],
    },
    maxTakeoffMassKg: {
      label: 'Take-off mass limit',
      short: 'Take-off',
      quantity: 'mass',
      schema: positive(10_000).optional(),
      headers: '(max)?takeoffmass(limit)?|mto[wm]',
      typical: [0.2, 150],
    },
    massKg: { ...MASS, schema: positive(1000), typical: [0.002, 30] },
  },
  columns: ['arms', 'wheelbaseM', 'maxPropellerM', 'maxTakeoffMassKg', 'massKg'],
  synonyms: ['airframe'],
  rating: ({ arms, wheelbaseM }) => ratingOf([1000 * wheelbaseM, 'mm'], [arms, ' arms']),
});
