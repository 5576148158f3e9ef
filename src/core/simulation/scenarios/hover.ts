import { durationOption } from './common-options.ts';
import type { Scenario } from './scenario.ts';

export const hover: Scenario = {
  id: 'hover',
  name: 'Hover',
  summary: 'Holds one spot. Add wind, gusts or sensor noise to see how steadily, and at what power.',
  options: [durationOption(10)],
  plan: (_vehicle, options) => ({ kind: 'flight', duration: Number(options.duration) }),
};
