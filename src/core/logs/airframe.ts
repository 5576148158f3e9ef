import { placesOfPositions, type Board, type Spin } from '../firmware/index.ts';
import { cheapestAssignment, length, scale, subtract, sum, type Vec3 } from '../math/index.ts';
import type { Vehicle } from '../vehicle/index.ts';

export interface FlownMotor {
  /** The firmware's number for it. */
  number: number;
  /** The design's, from 1. Null without a design. */
  rotor: number | null;
  /** Body axes, about the centre of mass that was expected, in lengths of the longest arm. */
  position: Vec3;
  spin: Spin | null;
}

/** What is known of the aircraft that flew, besides its log. The more is given, the more the log can tell. */
export interface FlownAirframe {
  /** In the order of the log's motors. Empty when the layout is unknown. */
  motors: FlownMotor[];
  armM: number | null;
  massKg: number | null;
  /** Of all propellers together. */
  discAreaM2: number | null;
}

export const UNKNOWN_AIRFRAME: FlownAirframe = { motors: [], armM: null, massKg: null, discAreaM2: null };

const reachOf = (positions: readonly Vec3[]): number => Math.max(...positions.map(([x, y]) => Math.hypot(x, y)));

/** The greatest distance between two motors, seen from above. */
export const wheelbaseOf = (positions: readonly Vec3[]): number =>
  Math.max(...positions.map((from) => reachOf(positions.map((to) => subtract(to, from)))));

/** From the autopilot's settings, and what the user has measured. */
export function airframeOfBoard(
  board: Board | null,
  given: { massKg?: number; wheelbaseM?: number } = {},
): FlownAirframe {
  const massKg = given.massKg ?? null;
  const positions = board?.motors.map(({ position }) => position) ?? [];
  const reach = reachOf(positions);
  if (!board || !(reach > 0)) return { ...UNKNOWN_AIRFRAME, massKg };
  return {
    motors: board.motors.map(({ number, position, spin }) => ({
      number,
      rotor: null,
      position: scale(position, 1 / reach),
      spin,
    })),
    // PX4 takes positions in metres, but only their ratios matter to it, and most are left nominal.
    armM: given.wheelbaseM ? (reach * given.wheelbaseM) / wheelbaseOf(positions) : null,
    massKg,
    discAreaM2: null,
  };
}

/** For each of the board's motors, the index of the design's rotor in the same place. */
export function rotorsOfBoard({ motors }: Board, { rotors }: Vehicle): number[] {
  const [flown, drawn] = [motors.map(({ position }) => position), rotors.map(({ position_B }) => position_B)].map(
    (positions) => {
      const reach = reachOf(positions);
      return placesOfPositions(positions).map(({ layer }, index): Vec3 => {
        const [x, y] = scale(positions[index], 1 / reach);
        return [x, y, layer === null ? 0 : layer === 'top' ? -0.1 : 0.1];
      });
    },
  );
  return cheapestAssignment(flown.map((from) => drawn.map((to) => length(subtract(from, to)) ** 2))).columns;
}

/** From a design. `motors` gives the firmware's number, and the index of the design's rotor, for each logged motor. */
export function airframeOfVehicle(
  vehicle: Vehicle,
  motors: readonly { number: number; rotor: number }[],
): FlownAirframe {
  const { rotors, powertrain, mass } = vehicle;
  const armM = reachOf(rotors.map(({ position_B }) => position_B));
  const area = sum(powertrain.drives.map(({ diameter }) => (Math.PI / 4) * (diameter ?? NaN) ** 2));
  return {
    motors: motors.map(({ number, rotor }) => ({
      number,
      rotor: rotor + 1,
      position: scale(rotors[rotor].position_B, 1 / (armM || 1)),
      spin: rotors[rotor].spin,
    })),
    armM,
    massKg: mass,
    discAreaM2: area > 0 ? area : null,
  };
}
