/** Dense kernels, solvers, zonotopes and units. */
export { cheapestAssignment } from './assignment.ts';
export { minimise, numericGradient, type Objective } from './bfgs.ts';
export { boundedLeastSquares } from './bounded-least-squares.ts';
export { binomial, combinations } from './combinations.ts';
export { complex, magnitude, over, phasor, plus, reciprocal, scaled, shifted, times, type Complex } from './complex.ts';
export {
  clipCube,
  clipPolygon,
  intersectPolygons,
  middleOf,
  rectangle,
  type Point2,
  type Polygon,
} from './convex-clipping.ts';
export { InnerPolytope } from './inner-polytope.ts';
export { invertColumns, multiply, RANK_TOLERANCE } from './inverse.ts';
export { boundedLeastNorm } from './least-norm.ts';
export { nelderMead } from './nelder-mead.ts';
export { inner, norm, OrthonormalBasis } from './orthonormal-basis.ts';
export { polytopeVolume, type HalfSpace } from './polytope.ts';
export { median, quantile } from './quantile.ts';
export {
  between,
  composeRotations,
  headingOf,
  identityQuaternion,
  leanTowards,
  pitchOf,
  rollOf,
  tiltCosine,
  tiltOf,
  toBody,
  toWorld,
  turnAbout,
} from './quaternion.ts';
export { gaussian, seededRandom, uniform, type Random } from './random.ts';
export { bisect, clamp, degrees, linspace, radians, range, sum, wrapAngle } from './scalar.ts';
export {
  formatNumber,
  formatQuantity,
  INCH,
  NO_VALUE,
  parseQuantity,
  toUnit,
  unitFor,
  unitsOf,
  type Quantity,
  type Unit,
  type UnitSystem,
} from './units.ts';
export {
  add,
  cross,
  determinant,
  dot,
  invertSymmetric,
  length,
  rotate,
  scale,
  subtract,
  transform,
  unit,
  type Mat3,
  type Vec3,
} from './vec3.ts';
export { nearestFacet, type NearestFacet } from './zonotope-depth.ts';
export { ZonotopeRay, type Generators } from './zonotope-ray.ts';
export { facetNormals, forEachFacetNormal, halfSpacesOf, reachAlong, sliceHalfSpaces, support } from './zonotope.ts';
