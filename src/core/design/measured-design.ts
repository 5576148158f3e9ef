import { cheapestAssignment, radians, range, sum, wrapAngle, type Vec3 } from '../math/index.ts';
import { bearingOf, clockwiseTurns, placesOf, type Place } from '../firmware/index.ts';
import { parseDesign, type Design } from './schema.ts';
import type { DesignRotor, MeasuredFrame, Measurement } from '../structure/index.ts';
import { resolveVehicle } from '../vehicle/index.ts';

/** Of a coaxial rotor above or below its arm, in arm lengths. */
const LAYER_HEIGHT = 0.1;
const TAIL_SERVO: DesignRotor['servo'] = { towards: [0, 1, 0], limitRad: radians(40) };

const toTenthMillimetre = (value: number): number => Number(value.toFixed(4)) + 0;

/**
 * The design on the measured frame. With as many arms as before, its rotors only move: they keep their numbers, parts
 * and cant. Without a design, one of ideal rotors to suit the size.
 */
export function withMeasuredFrame(
  design: Design | null,
  measurement: Measurement,
  { motors, balance }: MeasuredFrame,
  name = 'Measured frame',
): Design {
  const arm = sum(motors.map((point) => Math.hypot(...point))) / motors.length;
  const fresh = newRotors(measurement, motors, arm, design?.rotors[0].propulsor ?? 'main');
  const base = design ?? plainDesign(name, arm, fresh);
  const vehicle = resolveVehicle(base);
  const moved = design && movedRotors(design.rotors, placesOf(vehicle.rotors), fresh, measurement);
  const { centreOfMassM, frame, assumptions = [], ...rest } = base;
  const { template, ...untemplated } = frame ?? {};
  // What an import assumed about the frame is now measured.
  const open = assumptions.filter((text) => !/^(Arm length|Layout|Geometry):/.test(text));
  return parseDesign({
    ...rest,
    ...(open.length > 0 && { assumptions: open }),
    ...(frame && { frame: untemplated }),
    ...(balance && { centreOfMassM: [...balance, vehicle.centreOfMass[2]].map(toTenthMillimetre) }),
    // New rotors have new numbers, so a choice to keep the old ones no longer means anything.
    ...(!moved && rest.autopilot && { autopilot: { ...rest.autopilot, numbering: {} } }),
    rotors: moved ?? fresh,
  });
}

function newRotors(
  measurement: Measurement,
  motors: MeasuredFrame['motors'],
  arm: number,
  propulsor: string,
): DesignRotor[] {
  const heights = measurement.coaxial ? [-LAYER_HEIGHT * arm, LAYER_HEIGHT * arm] : [0];
  // Three single rotors can yaw only with a servo. It goes on the one nearest to the centre line.
  const [tail] = range(motors.length).sort((a, b) => Math.abs(motors[a][1]) - Math.abs(motors[b][1]));
  const hasServo = motors.length * heights.length === 3;
  // Spins alternate round the frame, in whatever order the arms were listed.
  const turns = clockwiseTurns(motors.map(([x, y]) => ({ x, y, layer: null })));
  const fromFirst = turns.map((turn) => (turn - turns[0] + motors.length) % motors.length);
  return motors.flatMap((point, motor) =>
    heights.map((height, layer) => ({
      positionM: [...point, height].map(toTenthMillimetre) as Vec3,
      spin: ((fromFirst[motor] + layer) % 2 === 0) === (measurement.firstSpin !== 'cw') ? 'ccw' : 'cw',
      propulsor,
      ...(hasServo && motor === tail && { servo: TAIL_SERVO }),
    })),
  );
}

/** Each of the design's rotors at the measured place of the nearest bearing. Null when it has other arms. */
function movedRotors(
  rotors: readonly DesignRotor[],
  places: readonly Place[],
  fresh: readonly DesignRotor[],
  { coaxial, firstSpin }: Measurement,
): DesignRotor[] | null {
  if (rotors.length !== fresh.length || places.some(({ layer }) => (layer !== null) !== coaxial)) return null;
  const { columns } = cheapestAssignment(
    places.map((place) =>
      fresh.map(({ positionM: [x, y, z] }) => {
        const otherLayer = (place.layer === 'top') !== z < 0;
        return wrapAngle(bearingOf(place) - bearingOf({ x, y })) ** 2 + (otherLayer ? 100 : 0);
      }),
    ),
  );
  return rotors.map((rotor, index) => {
    const { positionM, spin } = fresh[columns[index]];
    return {
      ...rotor,
      positionM: [positionM[0], positionM[1], rotor.positionM[2]],
      spin: firstSpin ? spin : rotor.spin,
    };
  });
}

/** A mixer depends on none of these figures, so long as the rotors are alike. */
function plainDesign(name: string, arm: number, rotors: DesignRotor[]): Design {
  const massKg = Number(Math.min(1000, Math.max(0.02, 6 * arm * (rotors.length / 4))).toPrecision(2));
  const main = {
    kind: 'ideal' as const,
    maxThrustN: Number(((2.5 * massKg * 9.81) / rotors.length).toPrecision(3)),
    torqueRatioM: Number((0.065 * arm).toPrecision(2)),
    timeConstantS: 0.05,
  };
  const notes = `The frame is measured. The mass of ${massKg} kg and the thrust of 2.5 times the weight are guesses, on which a mixer does not depend.`;
  return { format: 'rotorsmith-design', version: 1, name, notes, massKg, propulsors: { main }, rotors };
}
