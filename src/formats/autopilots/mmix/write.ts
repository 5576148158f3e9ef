import {
  FIRMWARE_NAMES,
  hoverPointOf,
  inavThrottle,
  isAtLeast,
  MMIX_FIRMWARES,
  negatePitch,
  roundTo,
  setupOf,
  thrustRowsOf,
  type MmixFirmware,
  type MmixSetup,
} from '../../../core/firmware/index.ts';
import type { Vehicle } from '../../../core/vehicle/index.ts';
import { fileStem } from '../../../core/common/index.ts';
import { commentLines, joinLines } from '../parameter-text.ts';
import { rotorCommentsIfNeeded } from '../rotor-comments.ts';
import { accepted, headerComments, keepsAxesApart, type Written } from '../written.ts';
import { HOVER_COMMENT } from './cli-text.ts';

/** CLI lines to paste. The spins are in the yaw weights, so the reversal flag is always switched off. */
export function writeMmix(vehicle: Vehicle, firmware: MmixFirmware): Written {
  const { setup, warnings } = accepted(setupOf(vehicle, firmware));
  const { mixer, motorOrder, tailServo: tricopter } = setup;
  const { yawReversalFlag, tailServoRule, zeroCommand } = MMIX_FIRMWARES[firmware];
  const name = FIRMWARE_NAMES[firmware];
  const rotors = motorOrder.map((rotor) => vehicle.rotors[rotor]);
  const point = hoverPointOf(vehicle, motorOrder, mixer, zeroCommand(setup.idle));
  const rows = mixer.map(negatePitch);
  const decimals = [3, 4, 5].find((count) => rows.flat().every((weight) => roundTo(weight, count) === weight)) ?? 6;
  const text = joinLines([
    ...commentLines(headerComments(vehicle, `${name} mixer`, setup)),
    `# ${HOVER_COMMENT} ${[setup.hoverThrottle, ...point.roots].join(' ')}`,
    ...commentLines(tricopter ? [] : rotorCommentsIfNeeded(rotors, thrustRowsOf(mixer, point))),
    firmware === 'betaflight'
      ? `mixer ${tricopter ? 'CUSTOMTRI' : 'CUSTOM'}`
      : `set platform_type = ${tricopter ? 'TRICOPTER' : 'MULTIROTOR'}`,
    'mmix reset',
    ...rows.map(
      (row, index) => `mmix ${index} ${row.map((weight) => weight.toFixed(decimals).padStart(decimals + 3)).join(' ')}`,
    ),
    ...(tricopter ? ['smix reset', tailServoRule] : []),
    `set ${yawReversalFlag} = OFF`,
    ...(firmware === 'betaflight' ? betaflightLines(setup) : inavLines(setup)),
    'save',
  ]);
  return {
    summary: tricopter
      ? 'A custom tricopter mixer: three motors for thrust, roll and pitch, and the tail servo for yaw.'
      : `A custom mixer ${keepsAxesApart(warnings)}.`,
    files: [{ name: `${fileStem(vehicle.design.name)}-${firmware}.txt`, description: `Lines for ${name}'s CLI`, text }],
    motorOrder,
    warnings: [...warnings],
    steps: [
      `Take the propellers off. In ${name}'s configurator open the CLI, type "diff all" and keep the result as a backup.`,
      `Paste all the lines. The last one saves and reboots. They change the ${firmware === 'inav' ? 'mixer, control and battery profiles that are' : 'PID profile that is'} in use.`,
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

/** A pilot's own idle and thrust curve stay, unless the throttle weights or a descent depend on them. */
function betaflightLines({ mixer, airmode, idle, maxThrottle, maxTiltDeg, version }: MmixSetup): string[] {
  const floor = MMIX_FIRMWARES.betaflight.idle;
  const uneven = mixer.some(([throttle]) => throttle !== 1);
  return [
    'set mixer_type = LEGACY',
    `feature ${airmode ? '' : '-'}AIRMODE`,
    ...(uneven ? ['set thrust_linear = 0'] : []),
    ...(maxThrottle < 1 ? [`set motor_output_limit = ${Math.round(100 * maxThrottle)}`] : []),
    ...(uneven || idle < floor.usual ? [`set ${floor.setting(version)} = ${Math.round(1e4 * idle)}`] : []),
    ...(maxTiltDeg === null
      ? []
      : [`set ${isAtLeast(version, '4.5') ? 'angle_limit' : 'level_limit'} = ${maxTiltDeg}`]),
  ];
}

/** The most that `nav_mc_bank_angle` takes. */
const GREATEST_NAVIGATION_LEAN = 45;

function inavLines(setup: MmixSetup): string[] {
  const { idle, maxTiltDeg } = setup;
  const { scale, hoverPulse } = inavThrottle(setup);
  const lean = (limit: number): string[] => [
    `set max_angle_inclination_rll = ${10 * limit}`,
    `set max_angle_inclination_pit = ${10 * limit}`,
    `set nav_mc_bank_angle = ${Math.min(GREATEST_NAVIGATION_LEAN, limit)}`,
  ];
  return [
    `set nav_mc_hover_thr = ${hoverPulse}`,
    ...(scale < 1 ? [`set throttle_scale = ${scale}`] : []),
    ...(scale < 1 || idle < MMIX_FIRMWARES.inav.idle.usual ? [`set throttle_idle = ${roundTo(100 * idle, 1)}`] : []),
    ...(maxTiltDeg === null ? [] : lean(maxTiltDeg)),
  ];
}
