/** Unit quaternions [w, x, y, z] in typed arrays. Results go into `out`, which may be an argument too. */

export const identityQuaternion = (): Float64Array => Float64Array.of(1, 0, 0, 0);

/** The rotation `b`, taken in the axes that `a` leads to. */
export function composeRotations(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const w = a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
  const x = a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2];
  const y = a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1];
  const z = a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0];
  out[0] = w;
  out[1] = x;
  out[2] = y;
  out[3] = z;
}

/** The rotation from `a` to `b`, in the axes of `a`. */
export function between(a: Float64Array, b: Float64Array, out: Float64Array): void {
  out[0] = a[0];
  for (let k = 1; k < 4; k++) out[k] = -a[k];
  composeRotations(out, b, out);
}

/** Follows `q` with a turn of `angle` [rad] about its own axis x (0), y (1) or z (2). */
export function turnAbout(q: Float64Array, axis: number, angle: number): void {
  if (angle === 0) return;
  TURN.fill(0);
  TURN[0] = Math.cos(angle / 2);
  TURN[axis + 1] = Math.sin(angle / 2);
  composeRotations(q, TURN, q);
}
const TURN = identityQuaternion();

/** The shortest rotation that takes "up", [0, 0, -1], to the direction of `v`, which must not point straight down. */
export function leanTowards(v: ArrayLike<number>, out: Float64Array): void {
  const w = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]) - v[2];
  const size = Math.sqrt(w * w + v[0] * v[0] + v[1] * v[1]);
  out[0] = w / size;
  out[1] = v[1] / size;
  out[2] = -v[0] / size;
  out[3] = 0;
}

function rotateBy(q: Float64Array, sense: number, v: ArrayLike<number>, out: Float64Array): void {
  const w = sense * q[0];
  const tx = 2 * (q[2] * v[2] - q[3] * v[1]);
  const ty = 2 * (q[3] * v[0] - q[1] * v[2]);
  const tz = 2 * (q[1] * v[1] - q[2] * v[0]);
  out[0] = v[0] + w * tx + q[2] * tz - q[3] * ty;
  out[1] = v[1] + w * ty + q[3] * tx - q[1] * tz;
  out[2] = v[2] + w * tz + q[1] * ty - q[2] * tx;
}

export function toWorld(attitude: Float64Array, v_B: ArrayLike<number>, out_W: Float64Array): void {
  rotateBy(attitude, 1, v_B, out_W);
}

export function toBody(attitude: Float64Array, v_W: ArrayLike<number>, out_B: Float64Array): void {
  rotateBy(attitude, -1, v_W, out_B);
}

export const tiltCosine = (q: Float64Array): number => 1 - 2 * (q[1] * q[1] + q[2] * q[2]);

/** The angle by which the z axis is turned away from where it was [rad]. */
export const tiltOf = (q: Float64Array): number => 2 * Math.asin(Math.min(1, Math.sqrt(q[1] * q[1] + q[2] * q[2])));

/** What is left of the rotation once the tilt is taken out, from -π to π. Unlike Euler's yaw it has no pole at 90°. */
export const headingOf = (q: Float64Array): number =>
  2 * (q[0] < 0 ? Math.atan2(-q[3], -q[0]) : Math.atan2(q[3], q[0]));

/** Euler's roll and pitch, in the order yaw, pitch, roll [rad]. */
export const rollOf = (q: Float64Array): number => Math.atan2(2 * (q[0] * q[1] + q[2] * q[3]), tiltCosine(q));
export const pitchOf = (q: Float64Array): number =>
  Math.asin(Math.max(-1, Math.min(1, 2 * (q[0] * q[2] - q[1] * q[3]))));
