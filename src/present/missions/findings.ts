import { formatNumber, NO_VALUE } from '../../core/math/index.ts';
import type { BrokenLimit, CaseFinding, CourseLimit, Reservation } from '../../core/flight/index.ts';
import type { Show } from '../wording.ts';

export const wholePercent = (share: number | null | undefined): string =>
  share == null ? NO_VALUE : `${Math.round(100 * share) + 0} %`;

/** What a leg or a segment does wrong, to follow its name. */
export function describeLimit(broken: BrokenLimit | CourseLimit, isSpinning: boolean, show: Show): string {
  switch (broken.limit) {
    case 'payload':
      return `runs out of payload: the profile releases ${show(broken.neededKg, 'mass')}, and the design carries ${broken.carriedKg > 0 ? show(broken.carriedKg, 'mass') : 'none'}`;
    case 'throttle':
      return `needs ${Math.ceil(100 * broken.throttle)} % of the throttle that there is, with the battery at ${wholePercent(broken.charge)}`;
    case 'voltage':
      return `makes the battery sag below its cut-off, at ${wholePercent(broken.charge)} of the charge`;
    case 'control':
      return 'cannot be flown: the vehicle cannot hover under control';
    case 'path-tilt':
      return `needs ${show(broken.neededRad, 'angle')} of tilt, and the mission's tilt limit is ${show(broken.allowedRad, 'angle')}`;
    case 'path-thrust':
      return `needs thrust ${wholePercent(Math.abs(broken.needed))} ${broken.needed > 0 ? 'above' : 'below'} the weight, and the mission's thrust band is ${wholePercent(broken.allowed)}`;
    case 'thrust':
      return `needs a thrust of ${formatNumber(broken.needed)} times the weight, and the usable thrust is ${formatNumber(broken.allowed)}`;
    case 'tilt':
      return `needs ${show(broken.neededRad, 'angle')} of tilt with drag, and the controller's tilt limit${isSpinning ? ' while it spins' : ''} is ${show(broken.allowedRad, 'angle')}`;
    case 'battery':
      return `takes the battery below its reserve of ${wholePercent(broken.reserve)}, ${show(broken.timeS, 'flightTime')} into the mission`;
  }
}

function describeReservation(reservation: Reservation, show: Show): string {
  switch (reservation.cause) {
    case 'spins':
      return 'it cannot hold its heading, and may not keep to the path while it spins';
    case 'strays':
      return `the smooth path swings ${show(reservation.strayM, 'altitude')} off the line of leg ${reservation.leg}; fly straight legs, or stop at its ends`;
    case 'no-room':
      return `with no guaranteed room to correct errors; leg ${reservation.leg} needs the most ${reservation.tightest}`;
  }
}

/** Whether a vehicle can fly its route, and if not, why. */
export function describeFinding({ broken, reservation, control }: CaseFinding, show: Show): string {
  if (broken) {
    const { leg } = broken;
    return `Leg ${leg} (waypoint ${leg} to ${leg + 1}) ${describeLimit(broken, control === 'no-yaw', show)}.`;
  }
  return reservation
    ? `Within thrust and tilt, but ${describeReservation(reservation, show)}.`
    : 'Flies the whole route within its limits.';
}
