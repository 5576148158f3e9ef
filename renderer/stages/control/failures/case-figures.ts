import type { CaseReport } from '../../../../src/core/authority/failure-analysis/case-report.ts';
import { signed } from '../../../../src/present/failures/wording.ts';
import { format } from '../../../shared/format.ts';
import { preferences } from '../../../shared/preferences.svelte.ts';

type Figure = 'throttle' | 'current' | 'hoverTime' | 'payload' | 'mass' | 'voltage' | 'centreOfMass' | 'lean';

/** A case's trim, and the limits of its own verdict, as text in the user's units. Reactive. */
export function caseFigures({ verdict, trim, limits, centreOfMassM }: CaseReport): Record<Figure, string> {
  const own = verdict === 'lost' ? null : limits[verdict];

  return {
    throttle: format(trim?.hardest.throttle, 'percent', 2),
    current: format(trim?.hardest.currentA, 'current'),
    hoverTime: format(trim?.timeMin == null ? null : 60 * trim.timeMin, 'flightTime'),
    payload: signed(own?.extraPayloadKg ?? null, 'mass', preferences.units),
    mass: format(own?.massKg, 'mass'),
    voltage: format(own?.voltageV, 'voltage'),
    centreOfMass: format(centreOfMassM && Math.min(...Object.values(centreOfMassM)), 'offset'),
    lean: format(trim?.lean.angleRad, 'angle', 2),
  };
}
