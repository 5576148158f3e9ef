/** The wrench of one newton of a rotor's thrust, then that thrust's limits. */
export const EFFECTIVENESS_COLUMNS = [
  'Thrust up (N/N)',
  'Roll right side down (N m/N)',
  'Pitch nose up (N m/N)',
  'Yaw nose right (N m/N)',
  'Force forward (N/N)',
  'Force right (N/N)',
  'Least thrust (N)',
  'Greatest thrust (N)',
];

/** A rotor's thrust for one unit of each demand. */
export const MIXER_COLUMNS = [
  'Per thrust up (N/N)',
  'Per roll right side down (N/(N m))',
  'Per pitch nose up (N/(N m))',
  'Per yaw nose right (N/(N m))',
  'Per force forward (N/N)',
  'Per force right (N/N)',
];
