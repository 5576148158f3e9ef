import type { Quantity } from '../../../shared/format.ts';

/** The axes of a wrench, in order. `title` says which way is positive. */
export const AXES: readonly { name: string; title: string; quantity: Quantity }[] = [
  { name: 'Thrust', title: 'Thrust', quantity: 'force' },
  { name: 'Roll', title: 'Roll torque, right', quantity: 'torque' },
  { name: 'Pitch', title: 'Pitch torque, up', quantity: 'torque' },
  { name: 'Yaw', title: 'Yaw torque, right', quantity: 'torque' },
  { name: 'Forward', title: 'Forward force', quantity: 'force' },
  { name: 'Right', title: 'Force to the right', quantity: 'force' },
];
