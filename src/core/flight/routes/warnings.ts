import type { WarningOf } from '../../common/index.ts';
import type { CaseFinding } from './feasibility.ts';

export interface MissionFigures {
  'mission-infeasible': CaseFinding;
  'mission-marginal': CaseFinding;
  /** `energyJ` is that of forward flight, and `excess` its share above that of static propellers. */
  'energy-optimistic': { energyJ: number; excess: number };
  'no-energy': object;
  'path-dips': { leg: number; dipM: number };
  'example-route': object;
}

export type MissionWarning = WarningOf<MissionFigures>;
