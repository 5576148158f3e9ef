import { GREATEST_TILT } from '../../../../src/core/authority/index.ts';

export const TILT_FIELD = { quantity: 'angle', min: -GREATEST_TILT, max: GREATEST_TILT } as const;
export const REVERSE_FIELD = { quantity: 'percent', min: 0, max: 1 } as const;
export const REVERSE_HELP =
  'The greatest reverse thrust, as a share of the forward thrust. It needs a reversible ESC: about 80 % with a symmetric propeller, and far less with an ordinary one.';
