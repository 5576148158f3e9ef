import { sum } from '../../../core/math/index.ts';
import {
  hoverCommands,
  limitHover,
  px4Airframe,
  reverseShare,
  roundTo,
  thrustCurve,
  type ExportWarning,
  type Px4Rotor,
  type Px4Tilt,
} from '../../../core/firmware/index.ts';
import { openCircuitVoltage } from '../../../core/propulsion/index.ts';
import type { BatteryModel } from '../../../core/parts/index.ts';
import type { Vehicle } from '../../../core/vehicle/index.ts';
import { countOf, fileStem } from '../../../core/common/index.ts';
import { px4Settings } from '../allocator-settings.ts';
import {
  commentLines,
  inertText,
  joinLines,
  plainNumber,
  writeQgcParameters,
  type Parameter,
} from '../parameter-text.ts';
import { accepted, curveNote, headerComments, NO_BATTERY, type Written } from '../written.ts';
import { CT_SCALE_COMMENT, KM_SCALE_COMMENT, PX4_AIRFRAME, REVERSE_COMMENT } from './read.ts';

/** PX4 keeps 22000 to 22999 for its users' own airframes. */
const AIRFRAME_ID = 22001;
const MOST_CELLS = 16;
/** MAVLink's vehicle type and PX4's airframe group, by rotor count. Other counts pass as quadrotors, which only changes an icon. */
const VEHICLE_TYPES: Record<number, [mavType: number, group: string]> = {
  3: [15, 'Tricopter Y+'],
  6: [13, 'Hexarotor x'],
  8: [14, 'Octorotor x'],
};

const integer = (name: string, value: number): Parameter => ({ name, value, integer: true });

/** A QGroundControl parameter file, and an airframe script with the same values. */
export function writePx4(vehicle: Vehicle): Written {
  const mixing = accepted(px4Airframe(vehicle));
  const { rotors, tilts, motorOrder, ctScale, kmScale } = mixing;
  const curve = thrustCurve(vehicle);
  // PX4 scales its thrust column to a mean of 1, so the setpoint in hover is the mean command.
  const hover = limitHover(sum(hoverCommands(vehicle)) / rotors.length, 'MPC_THR_HOVER', 0.1, 0.8);
  const battery = batteryParameters(vehicle.powertrain.battery);
  const settings = px4Settings(vehicle);
  const [mavType, group] = VEHICLE_TYPES[rotors.length] ?? [2, 'Quadrotor x'];
  const parameters: Parameter[] = [
    integer('MAV_TYPE', mavType),
    integer('CA_AIRFRAME', tilts.length > 0 ? PX4_AIRFRAME.withTilt : PX4_AIRFRAME.multirotor),
    ...Object.entries(settings.integers).map(([name, value]) => integer(name, value)),
    integer('CA_R_REV', sum(rotors.map(({ reversible }, index) => (reversible ? 2 ** index : 0)))),
    integer('CA_ROTOR_COUNT', rotors.length),
    ...rotors.flatMap((rotor, index) => rotorParameters(rotor, index, tilts)),
    ...Object.entries(settings.floats).map(([name, value]) => ({ name, value })),
    integer('CA_SV_TL_COUNT', tilts.length),
    ...tilts.flatMap(tiltParameters),
    { name: 'THR_MDL_FAC', value: curve.expo },
    { name: 'MPC_THR_HOVER', value: hover.value },
    ...battery.parameters,
  ];

  const reverseRatios = motorOrder.map((rotor) => roundTo(reverseShare(vehicle.rotors[rotor]), 4));
  const comments = [
    ...headerComments(vehicle, 'PX4 geometry', motorOrder),
    `${CT_SCALE_COMMENT} ${plainNumber(ctScale)}`,
    ...(kmScale === 1 ? [] : [`${KM_SCALE_COMMENT} ${plainNumber(kmScale)}`]),
    ...(reverseRatios.some(Boolean) ? [`${REVERSE_COMMENT} ${reverseRatios.join(' ')}`] : []),
  ];
  const stem = fileStem(vehicle.design.name);
  const scriptName = `${AIRFRAME_ID}_${stem.replaceAll('-', '_')}`;
  const tags = ['', `@name ${inertText(vehicle.design.name)}`, '', `@type ${group}`, '@class Copter', ''];
  const script = joinLines([
    '#!/bin/sh',
    ...commentLines(tags),
    '',
    '. ${R}etc/init.d/rc.mc_defaults',
    '',
    ...commentLines(comments),
    ...parameters.map(({ name, value }) => `param set-default ${name} ${plainNumber(value)}`),
  ]);
  return {
    summary: `The geometry of ${countOf(rotors.length, 'rotor')}${tilts.length > 0 ? ` and ${countOf(tilts.length, 'tilt servo')}` : ''}, for PX4 1.14 or later.`,
    files: [
      {
        name: `${stem}.params`,
        description: 'Parameters for QGroundControl',
        text: writeQgcParameters(comments, parameters),
      },
      { name: scriptName, description: 'Airframe script, for a firmware build of your own', text: script },
    ],
    motorOrder,
    warnings: [
      ...mixing.warnings,
      ...hover.warnings,
      ...settings.warnings,
      curveNote('THR_MDL_FAC', curve),
      ...battery.warnings,
    ],
    steps: [
      'Take the propellers off. In QGroundControl choose a generic multicopter airframe first, since choosing one resets the geometry.',
      `Under Parameters, Tools, "Load from file", load ${stem}.params and reboot. Load it once more, as some parameters appear only after the reboot.`,
      `Under Actuators, assign each motor${tilts.length > 0 ? ' and tilt servo' : ''} to the output that it is wired to. The file assigns none.`,
      ...(rotors.some(({ reversible }) => reversible)
        ? ['Set the ESCs of the reversible motors to bidirectional (3D) mode.']
        : []),
      'Run each motor with its slider, and compare its place and spin with the check sheet. Reverse a wrong one in its ESC or by swapping two of its wires.',
      `For a build of your own instead, put ${scriptName} in ROMFS/px4fmu_common/init.d/airframes, list it in the CMakeLists.txt there, and set SYS_AUTOSTART to ${AIRFRAME_ID}.`,
    ],
  };
}

function rotorParameters({ position, axis, ct, km }: Px4Rotor, index: number, tilts: readonly Px4Tilt[]): Parameter[] {
  const [[PX, PY, PZ], [AX, AY, AZ]] = [position, axis];
  return [
    ...Object.entries({ PX, PY, PZ, AX, AY, AZ, CT: ct, KM: km }).map(([field, value]) => ({
      name: `CA_ROTOR${index}_${field}`,
      value,
    })),
    integer(`CA_ROTOR${index}_TILT`, tilts.findIndex(({ motor }) => motor === index) + 1),
  ];
}

function tiltParameters({ directionDeg, limitDeg, yaws }: Px4Tilt, index: number): Parameter[] {
  return [
    integer(`CA_SV_TL${index}_CT`, yaws ? 1 : 0),
    integer(`CA_SV_TL${index}_TD`, directionDeg),
    { name: `CA_SV_TL${index}_MINA`, value: -limitDeg },
    { name: `CA_SV_TL${index}_MAXA`, value: limitDeg },
  ];
}

function batteryParameters(battery: BatteryModel | null): { parameters: Parameter[]; warnings: ExportWarning[] } {
  if (!battery) return { parameters: [], warnings: [NO_BATTERY] };
  const { cells, capacity, resistance } = battery;
  if (cells > MOST_CELLS) {
    const figures = { mostCells: MOST_CELLS, cells };
    return { parameters: [], warnings: [{ code: 'battery-not-written', severity: 'caution', figures }] };
  }
  // Both are per cell. As in PX4's defaults, "full" is a little below the charged voltage and "empty" has 5 % left.
  const cellVoltage = (charge: number): number => openCircuitVoltage(battery, charge) / cells;
  const parameters = [
    integer('BAT1_N_CELLS', cells),
    { name: 'BAT1_CAPACITY', value: Math.round(capacity / 3.6) },
    { name: 'BAT1_V_CHARGED', value: roundTo(cellVoltage(1) - 0.15, 2) },
    { name: 'BAT1_V_EMPTY', value: roundTo(cellVoltage(0.05), 2) },
    { name: 'BAT1_R_INTERNAL', value: Math.min(0.2, roundTo(resistance / cells, 5)) },
  ];
  return { parameters, warnings: [] };
}
