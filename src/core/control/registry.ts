import { modelReference } from './model-reference/controller.ts';
import type { Controller } from './controller.ts';

const pidCascade: Controller = {
  id: 'pid',
  name: 'PID cascade',
  summary: 'Position, velocity, angle and rate loops, as in PX4 and ArduPilot.',
  options: [],
};

/** The first is the default. */
export const CONTROLLERS: readonly Controller[] = [pidCascade, modelReference];
