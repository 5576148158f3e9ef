import { reverseShare, roundTo, setupOf } from '../../../core/firmware/index.ts';
import type { Vehicle } from '../../../core/vehicle/index.ts';
import { countOf, fileStem } from '../../../core/common/index.ts';
import { versionName } from '../../../present/firmware/export.ts';
import {
  commentLines,
  inertText,
  integers,
  joinLines,
  plainNumber,
  writeQgcParameters,
  type Parameter,
} from '../parameter-text.ts';
import { accepted, GAINS_STEP, headerComments, type Written } from '../written.ts';
import { px4Parameters } from './parameters.ts';
import { CT_SCALE_COMMENT, KM_SCALE_COMMENT, REVERSE_COMMENT } from './read.ts';

/** PX4 keeps 22000 to 22999 for its users' own airframes. */
const AIRFRAME_ID = 22001;
/** MAVLink's vehicle type and PX4's airframe group, by rotor count. Other counts pass as quadrotors, which only changes an icon. */
const VEHICLE_TYPES: Record<number, [mavType: number, group: string]> = {
  3: [15, 'Tricopter Y+'],
  6: [13, 'Hexarotor x'],
  8: [14, 'Octorotor x'],
};

/** A QGroundControl parameter file, and an airframe script with the same values. */
export function writePx4(vehicle: Vehicle, gains: readonly Parameter[] = []): Written {
  const { setup, warnings } = accepted(setupOf(vehicle, 'px4'));
  const { rotors, tilts, motorOrder, ctScale, kmScale, detection } = setup;
  const [mavType, group] = VEHICLE_TYPES[rotors.length] ?? [2, 'Quadrotor x'];
  const parameters = [...integers({ MAV_TYPE: mavType }), ...px4Parameters(setup), ...gains];

  const reverseRatios = motorOrder.map((rotor) => roundTo(reverseShare(vehicle.rotors[rotor]), 4));
  const comments = [
    ...headerComments(vehicle, 'PX4 set-up', setup),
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
    summary: `The geometry of ${countOf(rotors.length, 'rotor')}${tilts.length > 0 ? ` and ${countOf(tilts.length, 'tilt servo')}` : ''}, for ${setup.versionNamed || setup.version === 'main' ? versionName('px4', setup.version) : 'PX4 1.14 or later'}.`,
    files: [
      {
        name: `${stem}.params`,
        description: 'Parameters for QGroundControl',
        text: writeQgcParameters(comments, parameters),
      },
      { name: scriptName, description: 'Airframe script, for a firmware build of your own', text: script },
    ],
    motorOrder,
    warnings: [...warnings],
    steps: [
      'Take the propellers off. In QGroundControl choose a generic multicopter airframe first, since choosing one resets the geometry.',
      `Under Parameters, Tools, "Load from file", load ${stem}.params and reboot. Load it once more, as some parameters appear only after the reboot.`,
      `Under Actuators, assign each motor${tilts.length > 0 ? ' and tilt servo' : ''} to the output that it is wired to. The file assigns none.`,
      ...(rotors.some(({ reversible }) => reversible)
        ? ['Set the ESCs of the reversible motors to bidirectional (3D) mode.']
        : []),
      'Run each motor with its slider, and compare its place and spin with the check sheet. Reverse a wrong one in its ESC or by swapping two of its wires.',
      ...(detection?.band || detection?.undercurrent
        ? [
            "Turn on the ESCs' telemetry, and see in QGroundControl that each one reports a current. Without it no failed motor is found.",
          ]
        : []),
      ...(gains.length > 0 ? [GAINS_STEP] : []),
      `For a build of your own instead, put ${scriptName} in ROMFS/px4fmu_common/init.d/airframes, list it in the CMakeLists.txt there, and set SYS_AUTOSTART to ${AIRFRAME_ID}.`,
    ],
  };
}
