import type { Case, Quantity } from './cross-validation.ts';

export const QUANTITIES: Record<Quantity, string> = {
  power: 'Power at a thrust',
  thrust: 'Thrust at an rpm',
  maxThrust: 'Full-throttle thrust',
};

export const CASES: Record<Case, string> = {
  'bench-run': 'Other runs of the pair',
  measured: 'Data sheet, CT and CP',
  'measured-no-mass': 'Kv, R and I0 only, CT and CP',
  'ct-only': 'Data sheet, CT only',
  size: 'Data sheet, propeller size',
  'size-no-mass': 'Kv, R and I0 only, propeller size',
  'kv-and-mass': 'Kv and mass, propeller size',
  'kv-alone': 'Kv alone, propeller size',
  'du-quan': "Data sheet, Du and Quan's propeller",
};
