import { weightOf } from '../../vehicle/index.ts';
import { choiceOption, numberOption } from '../../common/index.ts';
import { durationOption } from './common-options.ts';
import { longestArm } from './payload.ts';
import type { Scenario } from './scenario.ts';

/**
 * After Mukwege, Nguyen and Garone, "General Formulation of an Analytic and Lipschitz Continuous Control Allocation for
 * Thrust-Vectored Controlled Rigid-Bodies" (2025). On their quadcopter a rotor's force passes through zero at 50 %.
 */
export const pitchSweep: Scenario = {
  id: 'pitch-sweep',
  name: 'Pitch sweep (bench)',
  summary:
    'On a bench, the pitch torque sweeps while the weight is carried: how fast servos must swing, at what power.',
  rankBy: 'wrenchError',
  charts: ['pitchTorque', 'thrust', 'servoRate', 'rotorLoad'],
  options: [
    choiceOption(
      'shape',
      'Shape',
      { sweep: 'Sweep', flip: 'Flip' },
      'A sweep takes the torque from nose down to nose up; a flip takes it up and back.',
    ),
    numberOption('torquePercent', 'Peak torque', '%', [0, 100, 400], 'Of the weight times the longest arm.'),
    durationOption(4),
  ],
  plan(vehicle, options) {
    const weight = weightOf(vehicle);
    const peak = (weight * longestArm(vehicle) * Number(options.torquePercent)) / 100;
    const duration = Number(options.duration);
    const isFlip = options.shape === 'flip';
    return {
      kind: 'bench',
      duration,
      hasDynamics: true,
      demand(time, wrench) {
        const sweep = (2 * time) / duration - 1;
        wrench[0] = weight;
        wrench[2] = peak * (isFlip ? 1 - Math.abs(sweep) : sweep);
      },
    };
  },
};
