/** [rad] */
export interface Coordinates {
  latitude: number;
  longitude: number;
}

/** Of the WGS 84 ellipsoid: the equator's radius [m], and the eccentricity squared. */
const [EQUATOR, ECCENTRICITY_SQUARED] = [6_378_137, 6.69438e-3];

/** North and east [m] of the origin, to the millimetre, from the radii of curvature midway between the two. */
export function offsetOnEarth(
  origin: Partial<Coordinates>,
  point: Partial<Coordinates>,
): { northM: number; eastM: number } {
  const [from, to] = [origin.latitude ?? 0, point.latitude ?? 0];
  const turn = (point.longitude ?? 0) - (origin.longitude ?? 0);
  const flattening = 1 - ECCENTRICITY_SQUARED * Math.sin((from + to) / 2) ** 2;
  const north = ((to - from) * EQUATOR * (1 - ECCENTRICITY_SQUARED)) / flattening ** 1.5;
  const east =
    (Math.atan2(Math.sin(turn), Math.cos(turn)) * EQUATOR * Math.cos((from + to) / 2)) / Math.sqrt(flattening);
  return { northM: Number(north.toFixed(3)), eastM: Number(east.toFixed(3)) };
}
