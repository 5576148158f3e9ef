import { hover } from './hover.ts';
import type { Scenario } from './scenario.ts';

export const SCENARIOS: readonly Scenario[] = [hover];
