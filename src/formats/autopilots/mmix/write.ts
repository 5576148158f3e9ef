import { FIRMWARE_NAMES, MMIX_FIRMWARES, mmixMixing, type MmixFirmware } from '../../../core/firmware/index.ts';
import { hasServos, type Vehicle } from '../../../core/vehicle/index.ts';
import { fileStem } from '../../../core/common/index.ts';
import { commentLines, joinLines } from '../parameter-text.ts';
import { rotorCommentsIfNeeded } from '../rotor-comments.ts';
import { accepted, headerComments, type Written } from '../written.ts';

/** CLI lines to paste. The spins are in the yaw weights, so the reversal flag is always switched off. */
export function writeMmix(vehicle: Vehicle, firmware: MmixFirmware): Written {
  const tricopter = hasServos(vehicle);
  const { rows, mixer, decimals, motorOrder, warnings } = accepted(mmixMixing(vehicle, firmware));
  const { yawReversalFlag, tailServoRule } = MMIX_FIRMWARES[firmware];
  const name = FIRMWARE_NAMES[firmware];
  const rotors = motorOrder.map((rotor) => vehicle.rotors[rotor]);
  const text = joinLines([
    ...commentLines(headerComments(vehicle, `${name} mixer`, motorOrder)),
    ...commentLines(tricopter ? [] : rotorCommentsIfNeeded(rotors, mixer)),
    firmware === 'betaflight'
      ? `mixer ${tricopter ? 'CUSTOMTRI' : 'CUSTOM'}`
      : `set platform_type = ${tricopter ? 'TRICOPTER' : 'MULTIROTOR'}`,
    'mmix reset',
    ...rows.map(
      (row, index) => `mmix ${index} ${row.map((weight) => weight.toFixed(decimals).padStart(decimals + 3)).join(' ')}`,
    ),
    ...(tricopter ? ['smix reset', tailServoRule] : []),
    `set ${yawReversalFlag} = OFF`,
    'save',
  ]);
  if (firmware === 'betaflight' && rows.length > 4)
    warnings.push({ code: 'motor-outputs', severity: 'note', figures: {} });
  return {
    summary: tricopter
      ? 'A custom tricopter mixer: three motors for thrust, roll and pitch, and the tail servo for yaw.'
      : 'A custom mixer that keeps thrust, roll, pitch and yaw apart on this frame.',
    files: [{ name: `${fileStem(vehicle.design.name)}-${firmware}.txt`, description: `Lines for ${name}'s CLI`, text }],
    motorOrder,
    warnings,
    steps: [
      `Take the propellers off. In ${name}'s configurator open the CLI, type "diff all" and keep the result as a backup.`,
      `Paste all the lines. The last one saves and reboots.${firmware === 'inav' ? ' They change the mixer profile that is in use.' : ''}`,
      ...(tricopter
        ? [
            firmware === 'betaflight'
              ? 'The firmware must be built with servos. Give the tail servo a pin with "resource SERVO 1".'
              : 'Connect the tail servo to the output that the Mixer tab shows for servo 1.',
          ]
        : []),
      `On the ${firmware === 'inav' ? 'Outputs' : 'Motors'} tab run each motor, and compare its place and spin with the check sheet. Reverse a wrong one in its ESC.`,
      `Leave "Motor direction is reversed" (${yawReversalFlag}) off, whichever way the propellers turn: the spins are already in the weights.`,
    ],
  };
}
