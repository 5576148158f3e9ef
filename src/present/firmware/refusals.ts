import { FIRMWARE_NAMES, type RefusalFigures } from '../../core/firmware/index.ts';
import type { Wording } from '../wording.ts';

const MISSING_AXIS: Record<RefusalFigures['axis-missing']['cause'], string> = {
  'no-lift':
    'These rotors cannot set thrust, roll and pitch apart from each other: they lie on one line or give no lift.',
  'three-rotors': 'Three fixed rotors give no yaw control. Put the tail rotor on a servo, or add a rotor.',
  'spin-pattern':
    'This spin pattern gives no yaw control apart from thrust, roll and pitch. Let neighbouring rotors turn opposite ways.',
  servos: 'The rotors cannot set the four axes apart.',
};

export const REFUSALS: Wording<RefusalFigures> = {
  'too-many-motors': ({ firmware, most, count }) =>
    `${FIRMWARE_NAMES[firmware]}${firmware === 'ardupilot' && most < 32 ? ' before 4.7' : ''} drives at most ${most} motors, and this design has ${count}.`,
  'no-place-for-servo': ({ firmware }) =>
    `${FIRMWARE_NAMES[firmware]}'s motor matrix has no place for a rotor on a servo.`,
  'not-fully-actuated': () =>
    'A six-axis mixer needs six or more fixed rotors, canted so that they can push sideways while level.',
  'hover-needs-reverse': ({ rotor, sixAxis }) =>
    sixAxis
      ? `Level hover would need reverse thrust from rotor ${rotor}, which cannot reverse.`
      : `Level hover would need reverse thrust from rotor ${rotor}, and a throttle factor cannot be negative. Move the centre of mass towards the middle of the rotors, or even out the spins.`,
  'axis-missing': ({ cause }) => MISSING_AXIS[cause],
  'no-upright-equivalent': () =>
    'A rotor that points sideways or down has no upright equivalent. Export the true axes.',
  'torque-ratio-too-large': ({ rotor }) => `Rotor ${rotor} has a torque ratio above 1 m, the most that PX4's KM takes.`,
  'gimbal-not-mixed': ({ firmware, rotor }) =>
    `Rotor ${rotor} is on a two-axis gimbal, and ${FIRMWARE_NAMES[firmware]} turns a rotor about one axis only.`,
  'canted-with-servos': ({ firmware, rotor }) =>
    `Rotor ${rotor} is canted at rest, and on a vehicle with servos ${FIRMWARE_NAMES[firmware]} takes every rotor to stand upright.`,
  'too-many-tilts': ({ most, count }) => `PX4 drives at most ${most} tilt servos, and this design has ${count}.`,
  'no-tilt-yaws': () => 'PX4 uses the tilt servos of a multirotor for yaw, and none of these leans across its arm.',
  'not-a-tricopter': ({ firmware }) =>
    `The only multirotor with a servo that ${FIRMWARE_NAMES[firmware]} mixes is a tricopter: two fixed rotors, and one on a servo.`,
  'servo-along-arm': ({ firmware, rotor }) =>
    `${FIRMWARE_NAMES[firmware]} yaws a tricopter with its servo, and rotor ${rotor} does not lean across its arm.`,
  'tricopter-layout': () =>
    "ArduPilot's tricopter has a fixed rotor to either side in front, and the servo's rotor at the tail.",
  'no-heading-hold': () => 'There are no starting gains for a vehicle that cannot hover and hold its heading.',
  'mixer-makes-no-torque': ({ firmware, axis }) =>
    `${FIRMWARE_NAMES[firmware]}'s mixer makes no ${axis} torque on this frame. See the export's warnings.`,
};
