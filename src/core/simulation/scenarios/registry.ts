import { mission } from '../missions/scenario.ts';
import { hover } from './hover.ts';
import { payloadDrop, payloadShift } from './payload.ts';
import { pitchSweep } from './pitch-sweep.ts';
import { rotatingWind } from './rotating-wind.ts';
import { rotorFailure, rotorWear } from './rotor-faults.ts';
import type { Scenario } from './scenario.ts';
import { sideways } from './sideways.ts';
import { altitudeStep, attitudeStep, rollWithYaw } from './steps.ts';
import { sineWave, squareWave } from './waves.ts';
import { wrenchReplay } from './wrench-replay.ts';
import { cruise } from './cruise.ts';

/** In the order in which they are listed. */
export const SCENARIOS: readonly Scenario[] = [
  rotorFailure,
  rotorWear,
  hover,
  cruise,
  attitudeStep,
  altitudeStep,
  rollWithYaw,
  sineWave,
  squareWave,
  rotatingWind,
  payloadDrop,
  payloadShift,
  sideways,
  pitchSweep,
  wrenchReplay,
  mission,
];
