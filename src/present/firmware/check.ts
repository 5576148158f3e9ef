import { roundTo, type AtRotor, type Difference, type DifferenceFigures } from '../../core/firmware/index.ts';
import { countOf, SEVERITIES } from '../../core/common/index.ts';
import { describeCoupling, motorList, placeName, SPIN_NAMES, wholePercent, wiringText } from './motors.ts';
import type { Show, Wording } from '../wording.ts';
import { degrees, type Vec3 } from '../../core/math/index.ts';

export function checkSummary(differences: readonly Difference[], problems: number): string {
  const [dangers, cautions] = SEVERITIES.map(
    (wanted) => differences.filter(({ severity }) => severity === wanted).length,
  );
  if (dangers > 0)
    return `Do not fly: ${countOf(dangers, 'difference')} could flip, spin or ground a vehicle built to this design.`;
  if (cautions > 0)
    return `The board would fly, but is not set up for this design: ${countOf(cautions, 'difference')}.`;
  if (problems > 0) return `Order, spins and positions agree, but the file has ${countOf(problems, 'problem')}.`;
  if (differences.some(({ code }) => code === 'board-output-order'))
    return "The geometry is the design's, but the outputs are assigned out of order. Do the motor test before you fly.";
  return 'The board agrees with the design in order, spin and position. A motor test must still confirm the wiring.';
}

const WHY_NO_YAW: Record<DifferenceFigures['board-servo']['cause'], string> = {
  'no-rule': 'Nothing on the board makes the servo follow yaw',
  'follows-roll': "The servo's rule follows roll, where it must follow yaw alone",
  'follows-pitch': "The servo's rule follows pitch, where it must follow yaw alone",
  'servos-off': 'The mixer CUSTOM drives no servo, as CUSTOMTRI does',
  'no-output': 'The servo has no output',
};

const motor = ({ place, rotor }: AtRotor): string => `The ${placeName(place)} motor (rotor ${rotor})`;
const point = (position: Vec3, show: Show): string =>
  `(${position.map((value) => show(roundTo(value, 3), 'offset')).join(', ')})`;

export const DIFFERENCES: Wording<DifferenceFigures> = {
  'board-motor-count': ({ board, design }) => `The board has ${countOf(board, 'motor')} and the design has ${design}.`,
  'board-motor-number': ({ board, design, ...at }) =>
    `${motor(at)} is motor ${board} on the board and motor ${design} in this design's export.`,
  'board-test-order': ({ board, design, ...at }) =>
    `${motor(at)} has turn ${board} of the motor test on the board and turn ${design} in the export.`,
  'board-spin'({ board, design, ...at }) {
    if (board === null) return `${motor(at)} turns ${SPIN_NAMES[design]} in the design, and the file does not say.`;
    if (board === design) return `${motor(at)} has a yaw weight of the opposite sign to the one that its cant needs.`;
    return `${motor(at)} turns ${SPIN_NAMES[board]} on the board and ${SPIN_NAMES[design]} in the design.`;
  },
  'board-actuator': ({ trait, onBoard, ...at }) =>
    `${motor(at)} is ${trait === 'servo' ? 'on a servo' : trait} ${onBoard ? 'on the board but not in the design' : 'in the design but not on the board'}.`,
  'board-position': ({ board, design, ...at }, show) =>
    `${motor(at)} is at ${point(board, show)} on the board and ${point(design, show)} in the design.`,
  'board-axis': ({ angleRad, ...at }) =>
    `${motor(at)} points ${degrees(angleRad).toFixed(1)}° away on the board from where it points in the design.`,
  'board-strength': ({ figure, share, ...at }) =>
    `${motor(at)} has ${wholePercent(share)} of its ${figure === 'maxThrust' ? 'thrust' : 'torque ratio'} in the design, measured against the other motors.`,
  'board-scaled': ({ ratio }) =>
    `The board's frame is the design's at ${ratio.toFixed(2)} times the size. That changes nothing in a normalised mixer.`,
  'board-weight': ({ axis, board, design, ...at }) =>
    board * design < 0
      ? `${motor(at)} has a ${axis} weight of the wrong sign.`
      : `${motor(at)} has ${wholePercent(Math.abs(board))} of the greatest ${axis} weight, where its position calls for ${wholePercent(Math.abs(design))}.`,
  'board-no-output': ({ motors, certain }) =>
    certain
      ? `No output drives ${motorList(motors)}. Assign each motor to the output that it is wired to.`
      : `The file gives outputs to other motors, and none to ${motorList(motors)}. Read all the parameters back from the board.`,
  'board-servo': ({ cause }) => `${WHY_NO_YAW[cause]}, so the vehicle would spin.`,
  'board-output-order': ({ motors }) =>
    `The outputs are not in the order of the motors: ${wiringText(motors)}. That is right only if they are wired so. With the propellers off, run the motor test against the check sheet.`,
  'board-floor': ({ parameter, share }) =>
    `At the board's ${parameter} the motors lift ${wholePercent(share)} of the weight on a full battery, so the vehicle ${share >= 1 ? 'cannot' : 'can hardly'} descend.`,
  'board-will-not-arm': ({ parameter, above }) => `${parameter} is above ${above}, so the board will not arm.`,
  'board-stops-healthy-motor': () =>
    "With the board's thresholds, PX4 would take a healthy motor of this design for a failed one, and stop it in flight. Load the export's, or set FD_ACT_EN to 0.",
  'board-setting': ({ parameter, board, design }) =>
    `${parameter} is ${board} on the board and ${design} in this design's set-up, so its simulations do not hold.`,
  'board-coupling': ({ coupling }) =>
    `On this frame the board's mixer ${coupling.signsHold ? `leaves ${describeCoupling(coupling)}` : 'moves an axis the wrong way'}.`,
};
