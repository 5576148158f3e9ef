import { between, headingOf, identityQuaternion, tiltOf } from '../math/index.ts';

const turn = identityQuaternion();

/**
 * The way from one attitude to another [rad], in the axes of the first: the shortest tilt, about x and y, and then the
 * turn about the vehicle's own axis. The tilt so never waits for the heading.
 */
export function attitudeError(from: Float64Array, to: Float64Array, error_B: Float64Array): void {
  between(from, to, turn);
  const aboutX = turn[0] * turn[1] - turn[2] * turn[3];
  const aboutY = turn[0] * turn[2] + turn[1] * turn[3];
  const size = Math.sqrt(aboutX * aboutX + aboutY * aboutY);
  const perUnit = size > 0 ? tiltOf(turn) / size : 0;
  error_B[0] = perUnit * aboutX;
  error_B[1] = perUnit * aboutY;
  error_B[2] = headingOf(turn);
}
