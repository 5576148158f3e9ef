import { InputError } from '../../../core/common/index.ts';
import { clamp, degrees, length, radians, range, unit, type Vec3 } from '../../../core/math/index.ts';
import { motorList } from '../../../present/firmware/motors.ts';
import {
  MIXER_AXES,
  MOST_PX4_ROTORS,
  noOutput,
  PX4_WEAK_ROW,
  px4RowSizes,
  roundTo,
  servoFault,
  type Board,
  type BoardFault,
  type BoardMotor,
  type Px4Rotor,
} from '../../../core/firmware/index.ts';
import { sharedPlaces } from '../frame-of-mixer.ts';
import type { DesignServo } from '../../../core/structure/index.ts';
import type { ParameterFile } from '../parameter-file.ts';
import { decimal, excerpt } from '../text-file.ts';
import { PX4_AIRFRAMES } from './airframes.ts';

export const PX4_AIRFRAME = { multirotor: 0, sixAxis: 7, withTilt: 8, custom: 9 } as const;
/** Our export notes the common factor on CT in a comment that begins so, and the import undoes it. */
export const CT_SCALE_COMMENT = 'CT is the thrust in newtons times';
export const KM_SCALE_COMMENT = 'KM is the torque ratio in metres times';
/** PX4 has no parameter for the weaker reverse thrust of each rotor, so our export notes it in a comment too. */
export const REVERSE_COMMENT = 'Reverse over forward thrust, by motor:';

const FIRST_SERVO_FUNCTION = 201;
const DEFAULT_CT = 6.5;
const DEFAULT_KM = 0.05;
const OTHER_AIRFRAMES = [
  '',
  'a fixed wing',
  'a standard VTOL',
  'a tiltrotor VTOL',
  'a tailsitter VTOL',
  'a rover',
  'a rover',
];

/** The value in force: the file's, or else that of the stock airframe under it. */
type Lookup = (name: string) => number | undefined;

export function readPx4(file: ParameterFile): Board {
  const assumptions: string[] = [];
  const problems = [...file.problems];
  const { valueOf, knowsDefaults } = valuesInForce(file, assumptions, problems);
  const tilting = checkAirframe(file, valueOf) === PX4_AIRFRAME.withTilt;
  const noted = (opening: string): (number | null)[] =>
    (file.comments.find((text) => text.startsWith(opening)) ?? '').slice(opening.length).trim().split(' ').map(decimal);
  const ctScale = noted(CT_SCALE_COMMENT)[0] || 1;
  const kmScale = noted(KM_SCALE_COMMENT)[0] || 1;
  const reverseRatios = noted(REVERSE_COMMENT);
  const usualRatio = clamp(valueOf('CA_REV_THR_FRAC') || 1, 0.01, 1);

  const rotors = range(rotorCount(valueOf, problems)).map((index) => rotorOf(valueOf, index, tilting));
  const motors = rotors.flatMap(({ position, axis, ct, km, reversible }, index): BoardMotor[] => {
    if (!(ct > 0) || length(axis) < 1e-7) {
      problems.push(`Motor ${index + 1} has no thrust or no axis, so PX4 never drives it. It is left out.`);
      return [];
    }
    const stated = km !== 0 && (knowsDefaults || valueOf(`CA_ROTOR${index}_KM`) !== undefined);
    return [
      {
        number: index + 1,
        position,
        axis: unit(axis),
        spin: stated ? (km > 0 ? 'ccw' : 'cw') : null,
        maxThrust: ct / ctScale,
        torqueRatio: Math.abs(km) / kmScale,
        reverseThrustRatio: reversible ? reverseRatios[index] || usualRatio : 0,
        servo: tilting ? servoOf(valueOf, index, position, assumptions, problems) : undefined,
        output: file.names().find((name) => /_FUNC\d+$/.test(name) && file.get(name) === 101 + index),
      },
    ];
  });
  assumptions.push(...defaultFigureNotes(rotors));
  if (rotors.some(({ reversible }, index) => reversible && !reverseRatios[index])) {
    assumptions.push(
      usualRatio < 1
        ? `Reverse thrust: ${usualRatio} of forward thrust, from CA_REV_THR_FRAC, which may be a default.`
        : 'Reverse thrust: as strong as forward thrust, as PX4 takes it. Only a symmetric propeller is.',
    );
  }
  problems.push(...geometryProblems(rotors, motors, tilting));

  const hover = file.get('MPC_THR_HOVER') ?? 0;
  const cellsInSeries = file.get('BAT1_N_CELLS') ?? file.get('BAT_N_CELLS') ?? 0;
  const capacity = file.capacity('BAT1_CAPACITY', problems) || file.capacity('BAT_CAPACITY', problems);
  return {
    target: 'px4',
    format: file.isScript ? 'PX4 airframe script' : 'PX4 parameters',
    motors,
    toScale: true,
    parameters: file.numbers(),
    faults: wiringFaults(file, motors, valueOf),
    hover: hover > 0.01 && hover < 1 ? { share: hover, source: 'MPC_THR_HOVER' } : undefined,
    battery:
      cellsInSeries >= 1 && capacity > 0
        ? { cellsInSeries: Math.round(cellsInSeries), capacityAh: capacity / 1000 }
        : undefined,
    assumptions,
    problems,
  };
}

function valuesInForce(
  file: ParameterFile,
  assumptions: string[],
  problems: string[],
): { valueOf: Lookup; knowsDefaults: boolean } {
  let id = file.integer('SYS_AUTOSTART');
  for (const path of file.sourced) {
    const sourcedId = Number(/airframes\/(\d+)_/.exec(path)?.[1]);
    if (PX4_AIRFRAMES.has(sourcedId)) id = sourcedId;
    else if (!path.endsWith('rc.mc_defaults')) problems.push(`The script sources ${excerpt(path)}, which is not read.`);
  }
  const stock = PX4_AIRFRAMES.get(id ?? 0);
  const inactive = file.get('SYS_CTRL_ALLOC') === 0;
  const own: Lookup = (name) => (inactive ? undefined : file.get(name));
  const missing = [...(stock?.keys() ?? [])].filter((name) => /_(PX|PY|KM)$/.test(name) && own(name) === undefined);
  if (inactive || !file.has(/^CA_ROTOR\d+_P[XY]$/)) {
    const cause = inactive
      ? 'SYS_CTRL_ALLOC is 0, so the CA_ROTOR parameters are not in use'
      : 'the file has no CA_ROTOR positions';
    const loaded = file.sourced.find((path) => path.includes('airframes/'));
    if (!stock && loaded) {
      throw new InputError(
        `this PX4 airframe loads another, ${excerpt(loaded.replace(/.*\//, ''))}, which holds its rotors; import that file together with this one (choose both, or give it with --with)`,
      );
    }
    if (!stock) {
      throw new InputError(
        `${cause}, and ${id === undefined ? 'there is no SYS_AUTOSTART' : `SYS_AUTOSTART ${id} is no multirotor airframe known here`}; save all the parameters from the vehicle and import those`,
      );
    }
    assumptions.push(
      `Geometry: that of PX4's stock airframe ${id}, as ${cause}. Its size is nominal; measure the frame.`,
    );
  } else if (missing.length > 0) {
    assumptions.push(`Positions and spins that the file leaves out are those of PX4's stock airframe ${id}.`);
  }
  // Dumps print 32-bit floats in full, so that 0.15 reads 0.150000006.
  const valueOf: Lookup = (name) => {
    const value = own(name) ?? stock?.get(name);
    return value === undefined || Number.isInteger(value) ? value : Number(value.toPrecision(7));
  };
  return { valueOf, knowsDefaults: file.isScript || stock !== undefined };
}

function checkAirframe(file: ParameterFile, valueOf: Lookup): number {
  const airframe = valueOf('CA_AIRFRAME');
  if (airframe === undefined) {
    const winged = file.has(/^(VT_|FW_AIRSPD)/) || file.sourced.some((path) => /rc\.(vtol|fw)_defaults$/.test(path));
    if (!winged) return PX4_AIRFRAME.multirotor;
    throw new InputError(
      'this is a VTOL or a fixed wing, not a plain multirotor: it has wing parameters and no CA_AIRFRAME',
    );
  }
  if (Object.values<number>(PX4_AIRFRAME).includes(airframe)) return airframe;
  throw new InputError(
    `CA_AIRFRAME ${airframe} is ${OTHER_AIRFRAMES[airframe] ?? 'another kind of vehicle'}, not a multirotor`,
  );
}

function rotorCount(valueOf: Lookup, problems: string[]): number {
  const stated = valueOf('CA_ROTOR_COUNT') ?? 0;
  if (!Number.isInteger(stated) || stated < 0 || stated > MOST_PX4_ROTORS) {
    throw new InputError(`CA_ROTOR_COUNT is ${stated}, and PX4 takes 0 to ${MOST_PX4_ROTORS}`);
  }
  if (stated > 0) return stated;
  const placed =
    range(MOST_PX4_ROTORS).findLastIndex((index) => valueOf(`CA_ROTOR${index}_PX`) || valueOf(`CA_ROTOR${index}_PY`)) +
    1;
  if (placed === 0) throw new InputError('CA_ROTOR_COUNT is 0 and no rotor has a position: no geometry has been set');
  problems.push(
    `CA_ROTOR_COUNT is 0 or absent, and at 0 PX4 drives no motor. The ${placed} rotors that have positions are taken.`,
  );
  return placed;
}

export function rotorOf(valueOf: Lookup, index: number, tilting: boolean): Px4Rotor {
  const field = (name: string, fallback = 0): number => valueOf(`CA_ROTOR${index}_${name}`) ?? fallback;
  return {
    position: [field('PX'), field('PY'), field('PZ')],
    // The airframe with tilts ignores the axis parameters.
    axis: tilting ? [0, 0, -1] : [field('AX'), field('AY'), field('AZ', -1)],
    ct: field('CT', DEFAULT_CT),
    km: field('KM', DEFAULT_KM),
    reversible: (((valueOf('CA_R_REV') ?? 0) >> index) & 1) === 1,
  };
}

function servoOf(
  valueOf: Lookup,
  index: number,
  [x, y]: Vec3,
  assumptions: string[],
  problems: string[],
): DesignServo | undefined {
  const tilt = (valueOf(`CA_ROTOR${index}_TILT`) ?? 0) - 1;
  if (tilt < 0 || tilt >= (valueOf('CA_SV_TL_COUNT') ?? 0)) return undefined;
  const [direction, least, most] = ['TD', 'MINA', 'MAXA'].map((name) => valueOf(`CA_SV_TL${tilt}_${name}`));
  if (direction === undefined || least === undefined || most === undefined) {
    assumptions.push(
      `The servo of motor ${index + 1}: where the file is silent, it leans across its arm by 45° either way.`,
    );
  }
  const limit = Math.min(-(least ?? -45), most ?? 45, 90);
  if (limit < 1) {
    problems.push(
      `The servo of motor ${index + 1} leans to one side only, which a design cannot hold. It is taken as fixed.`,
    );
    return undefined;
  }
  const bearing = radians(direction ?? (degrees(Math.atan2(y, x)) + 450) % 180);
  return { towards: [roundTo(Math.cos(bearing), 6), roundTo(Math.sin(bearing), 6), 0], limitRad: radians(limit) };
}

function wiringFaults(file: ParameterFile, motors: readonly BoardMotor[], valueOf: Lookup): BoardFault[] {
  const functions = file.names().flatMap((name) => (/_FUNC\d+$/.test(name) ? (file.get(name) ?? []) : []));
  // A file that lists no outputs, or just a few for other uses, says nothing of the motors'.
  const listsOutputs = motors.some(({ output }) => output) || (!file.isScript && functions.length >= motors.length);
  const faults = noOutput(listsOutputs ? motors.filter(({ output }) => !output).map(({ number }) => number) : []);
  const tilts = motors.flatMap(({ servo, number }) => (servo ? (valueOf(`CA_ROTOR${number - 1}_TILT`) ?? 0) - 1 : []));
  const controls = tilts.map((tilt) => valueOf(`CA_SV_TL${tilt}_CT`) ?? 1);
  // 1 is yaw, 2 is pitch, and 3 is both.
  if (tilts.length > 0 && controls.every((control) => control % 2 === 0))
    faults.push(servoFault(controls.includes(2) ? 'follows-pitch' : 'no-rule'));
  if (listsOutputs && tilts.some((tilt) => !functions.includes(FIRST_SERVO_FUNCTION + tilt)))
    faults.push(servoFault('no-output'));
  return faults;
}

function defaultFigureNotes(rotors: readonly Px4Rotor[]): string[] {
  const notes: string[] = [];
  if (rotors.every(({ position: [x, y] }) => [x, y].every((value) => value === 0 || Math.abs(value) === 1))) {
    notes.push("Arm length: the positions of ±1 m are PX4's nominal ones. Measure the frame to replace them.");
  }
  if (rotors.every(({ ct }) => ct === DEFAULT_CT))
    notes.push(`Rotor thrust: ${DEFAULT_CT} N each is PX4's default CT, not a measurement.`);
  if (rotors.every(({ km }) => Math.abs(km) === DEFAULT_KM)) {
    notes.push(
      `Rotor torque: ${DEFAULT_KM} N m for each newton is PX4's default KM. Small propellers have a third of that or less.`,
    );
  }
  return notes;
}

function geometryProblems(rotors: readonly Px4Rotor[], motors: readonly BoardMotor[], tilting: boolean): string[] {
  const sizes = px4RowSizes(rotors);
  const dropped = MIXER_AXES.filter((axis, row) => sizes[row] <= PX4_WEAK_ROW && !(tilting && axis === 'yaw'));
  return [
    ...dropped.map(
      (axis) =>
        `PX4 does not control ${axis} with these values: no rotor's effectiveness on it exceeds ${PX4_WEAK_ROW}. Scale every CT up alike.`,
    ),
    ...sharedPlaces(motors, 1e-3)
      .filter((group) => group.length > 2 || group[0].spin === group[1].spin)
      .map((group) => `The file puts ${motorList(group.map(({ number }) => number))} in one place.`),
  ];
}
