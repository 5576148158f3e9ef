/**
 * The rigid body's motion. A name that ends in `_W` is in world axes (north, east, down), and one in `_B` in body
 * axes. The arrays are overwritten at every step, so copy what must be kept.
 */
export interface FlightState {
  /** Of the centre of mass [m]. */
  readonly position_W: Float64Array;
  /** [m/s] */
  readonly velocity_W: Float64Array;
  /** The unit quaternion [w, x, y, z] that turns body axes into world axes. */
  readonly attitude: Float64Array;
  /** Roll, pitch and yaw rate [rad/s]. */
  readonly rate_B: Float64Array;
}

/** What the vehicle is asked to do at one instant. A scenario overwrites the fields that it moves. */
export interface Reference {
  /** [m], [m/s] and [m/s²]. The last two are fed forward. */
  readonly position_W: Float64Array;
  readonly velocity_W: Float64Array;
  readonly acceleration_W: Float64Array;
  /** Clockwise from north [rad]. */
  heading: number;
  /** When false, `roll` and `pitch` are flown and only the altitude is held. */
  holdsPosition: boolean;
  /** [rad] */
  roll: number;
  pitch: number;
}

/** At rest at the origin, level and facing north. */
export const restingState = (): FlightState => ({
  position_W: new Float64Array(3),
  velocity_W: new Float64Array(3),
  attitude: Float64Array.of(1, 0, 0, 0),
  rate_B: new Float64Array(3),
});

export const hoverReference = (): Reference => ({
  position_W: new Float64Array(3),
  velocity_W: new Float64Array(3),
  acceleration_W: new Float64Array(3),
  heading: 0,
  holdsPosition: true,
  roll: 0,
  pitch: 0,
});
