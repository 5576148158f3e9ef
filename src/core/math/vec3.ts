export type Vec3 = [number, number, number];
/** Row by row. */
export type Mat3 = [Vec3, Vec3, Vec3];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const unit = (a: Vec3): Vec3 => scale(a, 1 / length(a));
export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const transform = (m: Mat3, v: Vec3): Vec3 => [dot(m[0], v), dot(m[1], v), dot(m[2], v)];
export const determinant = (m: Mat3): number => dot(m[0], cross(m[1], m[2]));

/** The inverse of a symmetric, regular matrix, such as an inertia tensor. */
export function invertSymmetric(m: Mat3): Mat3 {
  const factor = 1 / determinant(m);
  return [scale(cross(m[1], m[2]), factor), scale(cross(m[2], m[0]), factor), scale(cross(m[0], m[1]), factor)];
}

/** `v` turned by `angle` [rad] about the unit vector `axis`, by the right-hand rule (Rodrigues' formula). */
export function rotate(v: Vec3, axis: Vec3, angle: number): Vec3 {
  const cos = Math.cos(angle);
  return add(add(scale(v, cos), scale(cross(axis, v), Math.sin(angle))), scale(axis, dot(axis, v) * (1 - cos)));
}
