import type { Feasibility } from '../../../../src/core/flight/routes/feasibility.ts';
import type { Tone } from '../../../shared/colours.ts';

export const FEASIBILITY_TONES: Record<Feasibility, Tone> = { feasible: 'good', marginal: 'warn', infeasible: 'bad' };
