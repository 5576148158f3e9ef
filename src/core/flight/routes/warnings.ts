import type { WarningOf } from '../../common/index.ts';
import type { CaseFinding } from './feasibility.ts';
import type { WakeFigures } from '../own-wake.ts';

export interface MissionFigures extends WakeFigures {
  'mission-infeasible': CaseFinding;
  'mission-marginal': CaseFinding;
  'no-energy': object;
  'path-dips': { leg: number; dipM: number };
  'times-as-speeds': object;
  'short-segments': { timeS: number; share: number };
  'example-route': object;
}

export type MissionWarning = WarningOf<MissionFigures>;
