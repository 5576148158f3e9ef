import type { Feasibility, MissionCase } from './feasibility.ts';
import type { TiltCase } from './tilt-flight.ts';

export const FEASIBILITY_WORDS: Record<Feasibility, string> = {
  feasible: 'Can fly it',
  marginal: 'Marginal',
  infeasible: 'Cannot fly it',
};

export const caseName = ({ rotorOut }: MissionCase): string => (rotorOut === null ? 'Healthy' : `Rotor ${rotorOut} out`);

export const TILT_NAMES: Record<TiltCase['tilt'], string> = { flat: 'Flat', fixed: 'Fixed tilt', variable: 'Variable tilt' };
