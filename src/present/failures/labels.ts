export const HELP = {
  acai: 'The largest push and twist, in any mix, that the rotors can cancel at hover. Above 0 is controllable. It mixes N and N m, so compare only vehicles of like size.',
  doc: 'The size of the smallest upset that the vehicle cannot undo within the recovery time. It counts motor lag. Larger is better; 0 is uncontrollable.',
  throttle: 'Of the motor that works hardest in the new hover, at half charge.',
  motorCurrent:
    'In the leads of the motor that works hardest. The ratings of motor and ESC apply to this. At part throttle the ESC’s input, from the battery, is less.',
  hoverTime: 'From a full battery to the reserve, if the whole flight were flown like this.',
  payload:
    'How much can be added to its payload while this verdict holds, and the sound aircraft stays within the limits of Performance.',
  voltage: 'The battery’s resting voltage below which the verdict gets worse.',
  centreOfMass: 'How far the centre of mass may move, forward, back or sideways, whichever is tightest.',
  accelerations:
    'The greatest acceleration from hover on each axis while the others are held. These compare across sizes.',
};
