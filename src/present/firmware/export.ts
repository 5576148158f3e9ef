import {
  GREATEST_CT,
  MIXER_NAMES,
  PX4_WEAK_ROW,
  TARGET_NAMES,
  type ExportFigures,
  type Firmware,
  type MixerChoice,
  type StockFrameName,
} from '../../core/firmware/index.ts';
import type { Wording } from '../wording.ts';
import { listOf } from '../../core/common/index.ts';
import { degrees } from '../../core/math/index.ts';
import { describeCoupling, wholePercent } from './motors.ts';

const WHY_NOT_MIXER: Record<ExportFigures['mixer-not-used']['cause'], string> = {
  'only-one': 'This frame has only one mixer.',
  'no-better': 'It does not beat the pseudo-inverse on this design.',
  'needs-offset': "On this design it needs an offset, which an autopilot's table has no place for.",
  'needs-negative-throttle': 'On this design it needs a throttle factor of zero or less.',
  'leaves-rotor-idle': 'On this design it leaves a rotor out of roll, pitch and yaw.',
};

const WHY_NOT_REVERSED: Record<ExportFigures['opposite-not-reversed']['cause'], string> = {
  version: 'CA_FAILURE_MODE 2 came after PX4 1.18',
  'rotor-count': 'PX4 does that on six rotors only',
  'one-way': 'not every rotor of this design can run backwards',
};

const tenths = (share: number): string => `${Number((100 * share).toFixed(1))} %`;

export const versionName = (firmware: Firmware, version: string): string =>
  `${TARGET_NAMES[firmware]} ${version === 'main' ? 'main (after 1.18)' : version}`;

export type WordedMixer = Omit<MixerChoice, 'whyNot'> & { whyNot: string | null };
export const wordedMixer = (mixer: MixerChoice): WordedMixer => ({
  ...mixer,
  whyNot: mixer.whyNot && WHY_NOT_MIXER[mixer.whyNot],
});

const frameLabel = ({ name, frameClass, frameType }: StockFrameName): string =>
  `${name} (class ${frameClass}, type ${frameType})`;

export const EXPORT_WARNINGS: Wording<Omit<ExportFigures, 'axis-missing'>> = {
  'sideways-thrust'(figures) {
    if ('coupling' in figures) {
      const effect = figures.asksReverse
        ? 'asks a one-way rotor for reverse thrust in hover'
        : `leaves ${describeCoupling(figures.coupling)}`;
      return `PX4 also tries to cancel the sideways force of canted rotors, which here ${effect}. Export them as upright equivalents (px4Axes=upright) to avoid that.`;
    }
    const lean = degrees(figures.leanRad);
    const leaning = lean < 0.05 ? '' : ` The vehicle will hover leaning by ${lean.toFixed(1)}°.`;
    return `${TARGET_NAMES[figures.firmware]} cannot be told that a rotor is canted. Thrust and torques allow for the cant, but the sideways force is neither used nor cancelled.${leaning}`;
  },
  'reverse-unused': ({ firmware }) =>
    `This ${TARGET_NAMES[firmware]} mixer never reverses a single motor. Set the ESCs to one direction; scores that count on reverse thrust do not hold.`,
  'reverse-weaker': ({ target, share }) =>
    target === 'gazebo'
      ? 'A Gazebo rotor at a negative speed is as strong as at a positive one, so the weaker reverse thrust is not modelled.'
      : `${TARGET_NAMES[target]} takes reverse thrust to be as strong as forward thrust, so a reversed rotor delivers only ${wholePercent(share)} of what it is asked for.`,
  'uneven-throttle': ({ firmware, rotor, share }) =>
    `Rotor ${rotor} hovers at ${wholePercent(share)} of the busiest rotor's command. ${TARGET_NAMES[firmware]} handles saturation as if all were equal, so it will clip early. Move the centre of mass towards the middle.`,
  'hover-out-of-range'({ share, parameter, least, most, written }) {
    const advice = share < least ? 'Expect it to climb briskly at first.' : 'Shed mass or add thrust before flying.';
    const takes = share < 0.005 ? 'no more than the lowest throttle' : `${wholePercent(share)} of the throttle's range`;
    return `Hover takes ${takes}, and ${parameter} runs from ${least} to ${most}, so ${written} is written. ${advice}`;
  },
  'mixer-not-used': ({ mixer, cause }) =>
    `${MIXER_NAMES[mixer]} is chosen, but the pseudo-inverse is written. ${WHY_NOT_MIXER[cause]}`,
  'better-mixer': ({ mixer, scores, baseline }) =>
    `${MIXER_NAMES[mixer]} (mixer=${mixer}) has a reach of ${wholePercent(scores.reach)} and an efficiency of ${wholePercent(scores.whole)}, where the pseudo-inverse has ${wholePercent(baseline.reach)} and ${wholePercent(baseline.whole)}.`,
  'servo-travel': ({ firmware, leastDeg, mostDeg }) =>
    `${TARGET_NAMES[firmware]} takes a servo travel of ${leastDeg ? `${leastDeg}° to` : 'at most'} ${mostDeg}° to either side. Set the servo's end points to the angle in the file.`,
  'thrust-curve-fitted': ({ parameter, expo }) => `${parameter} ${expo} is fitted to the thrust-stand run.`,
  'thrust-curve-estimated': ({ parameter, expo }) =>
    `${parameter} ${expo} is an estimate. A thrust-stand run with a throttle column would fit it.`,
  'no-battery': () => 'The design has no battery, so no battery parameter is written.',
  'cannot-descend': ({ parameter, value, share }) =>
    `Even with ${parameter} at ${tenths(value)} the motors give ${wholePercent(share)} of the weight on a full battery, so the aircraft ${share >= 1 ? 'climbs at its lowest throttle and cannot come down' : 'can hardly descend'}. Add mass, or take smaller propellers or fewer cells.`,
  'floor-lowered': ({ parameter, value, usual }) =>
    `${parameter} is ${tenths(value)} of full command, below the usual ${tenths(usual)}, so that the motors can slow well below hover. Check that every motor starts and runs smoothly there.`,
  'weak-axis'({ axes, share, against }) {
    const wrongWay =
      against.length > 0
        ? `, and ${against.length > 1 ? 'rotors' : 'rotor'} ${listOf(against)} must ${axes[0]} the wrong way`
        : '';
    return `This layout can hardly set ${listOf(axes)} apart from the other axes. Doing so leaves ${wholePercent(share)} of the usual torque${wrongWay}, so a gust or a small error in building saturates the motors. Let neighbouring rotors turn opposite ways, or spread the rotors more evenly.`;
  },
  'cap-on-collective': ({ parameter, cap }) =>
    `${parameter} caps the throttle, but a single motor can still pass ${wholePercent(cap)} in a hard turn or after a failure. Where a propeller or an ESC depends on the cap, also limit each motor in its ESC.`,
  'lean-out-of-range': ({ firmware, askedDeg, writtenDeg }) =>
    `${TARGET_NAMES[firmware]} takes no lean limit of ${askedDeg}°, so ${writtenDeg}° is written. Speeds and missions are worked out for ${askedDeg}°.`,
  'needs-version': ({ firmware, version, what }) =>
    `This export needs ${versionName(firmware, version)}: earlier versions ${what === 'motors' ? 'drive at most 12 motors' : 'leave the opposite motor alone'}.`,
  'version-not-named': ({ firmware, version }) =>
    `The design names no version of ${TARGET_NAMES[firmware]}, so the set-up is for ${version}, and the files also carry the names that older versions use. The board skips those that it does not know. Choose yours (version=${version}) for files without them.`,
  'version-unknown': ({ firmware, version, writtenFor }) =>
    `${TARGET_NAMES[firmware]} ${version} is newer than any version known here, so the files are written for ${writtenFor}. Look for renamed parameters in its release notes.`,
  renumbered: () =>
    "The firmware's motor numbers are not the design's rotor numbers. Wire the vehicle by the check sheet.",
  'assumptions-open': () =>
    'This design still lists assumptions from an import. Size, mass and hover thrust are exported as assumed, so check them first.',
  'not-flown': () =>
    "Exports are checked against the firmware's source code, and have not been flown on a real aircraft. Do the propellers-off check first.",

  'ct-scaled'({ ctScale, kmScale }) {
    if (kmScale !== 1)
      return `Every CT is the rotor's thrust times ${ctScale}, and every KM its torque ratio times ${kmScale}: PX4 would otherwise silently drop yaw, on which no rotor's effectiveness exceeds ${PX4_WEAK_ROW}. Common factors change nothing else.`;
    const why =
      ctScale > 1
        ? `PX4 silently drops an axis on which no rotor's effectiveness exceeds ${PX4_WEAK_ROW}, and this vehicle's true figures are near or below that`
        : `PX4 takes no CT above ${GREATEST_CT}`;
    return `Every CT is the rotor's thrust times ${ctScale}: ${why}. A common factor changes nothing else.`;
  },
  'axis-dropped': ({ axis }) =>
    `PX4 will not control ${axis}: even at the greatest CT no rotor's effectiveness on it exceeds ${PX4_WEAK_ROW}.`,
  'servos-yaw-only': () =>
    'PX4 yaws with the servos alone and does not vector thrust with them. Scores that count on more than that do not hold.',
  'battery-not-written': ({ mostCells, cells }) =>
    `PX4 takes at most ${mostCells} cells in series and this battery has ${cells}, so no battery parameter is written.`,
  'failure-detection': ({ stopsOpposite, delayS }) =>
    `PX4 removes a motor once its current has been wrong for ${delayS} s${stopsOpposite ? ', and stops the opposite one too' : ''}. That needs ESCs that report their current. The thresholds come from this design's predicted currents: compare them with a flight's log before you rely on them.`,
  'failure-undetectable'(figures) {
    switch (figures.cause) {
      case 'no-currents':
        return "Ideal propulsors draw no current, so no threshold for finding a dead motor is written, and simulations assume that it is found. Choose real parts, and leave FD_ACT_EN alone until then: from 1.18 on, PX4's default thresholds can stop a healthy motor.";
      case 'out-of-range':
        return `PX4 could not tell a dead motor from a healthy one: at up to ${figures.fullCurrentA.toFixed(0)} A a motor, no thresholds within its ranges are safe. FD_ACT_EN is written as 0, so no motor is ever removed.`;
      case 'not-at-hover':
        return `In hover PX4 could not tell a dead motor from a healthy one. It finds one only once its command has risen from ${wholePercent(figures.hoverCommand)} past ${wholePercent(figures.leastCommand)}, as the aircraft starts to tip.`;
      case 'unwatched':
        return `Before 1.18 PX4 watches only ${figures.watched} ESCs, so a failure of any other motor goes unseen.`;
    }
  },
  'opposite-not-reversed': ({ cause }) =>
    `The opposite motor is not reversed after a failure: ${WHY_NOT_REVERSED[cause]}.`,
  'failure-not-handled': ({ countedOn }) =>
    `PX4 will go on mixing for a motor that has failed, ${countedOn ? "unlike the PX4 of this design's simulations" : 'so it may not reach what the failure analysis allows'}. "Remove a failed motor" (px4RemovesFailedMotor) changes that.`,

  'stock-coupling': ({ frame, coupling }) =>
    frame
      ? `The stock frame ${frameLabel(frame)} differs from this design's own mixer, and leaves ${describeCoupling(coupling)}.`
      : `ArduPilot's tricopter has fixed factors, for equal rotors that share the weight equally. On this frame they leave ${describeCoupling(coupling)}.`,
  'nearest-stock-frame': ({ nearest }) =>
    nearest
      ? `The nearest stock frame, ${frameLabel(nearest.frame)}, would leave ${describeCoupling(nearest.coupling)}. The script leaves none.`
      : 'No stock frame has these motors and spins in about these places, so the script is needed.',
  'six-axis-one-way': () =>
    "ArduPilot's six-axis mixer takes every motor to reach full reverse, so it does not ease off before a one-way motor stops. Keep side force small.",
  'six-axis-possible': () =>
    'This vehicle can push sideways while level. The six-axis matrix (ardupilotFrame=six-axis) lets ArduPilot use that.',

  'motor-outputs': () =>
    'Betaflight builds for quads drive 4 motors only. Check that the board has an output for each motor.',

  'rotor-drag-estimated': () =>
    "The drag of rotors and airframe is an estimate. Gazebo's rotors lose no thrust to oncoming air, so it climbs and cruises too easily.",
  'inertia-impossible': () =>
    'One moment of inertia exceeds the sum of the other two. No real body has such moments, and Gazebo refuses them.',
  'servo-joints': () =>
    'Each servo is a joint with its own limit and rate, commanded in radians on a topic named after its link. Its lag is not modelled.',
  'servo-rows': () =>
    'A rotor on a servo stands as forces that lean to either side. Their sum is its thrust, in size and direction.',
};
