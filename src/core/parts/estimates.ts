import { prepareBattery } from './models/battery.ts';
import type { Estimate } from './models/constants.ts';
import { prepareMotor } from './models/motor.ts';
import type { Battery, Motor, Propeller } from './schema.ts';
import { preparePropeller } from './models/propeller.ts';
import type { PartKind } from './entry.ts';
import { FIGURES } from './figures.ts';

/** What the models put in place of the figures that a part lacks, by key. None until it has the required ones. */
export function estimatesOf(kind: PartKind, figures: object): Map<string, Estimate> {
  const given = figures as Record<string, unknown>;
  // An ESC's are estimated from the motor that it drives.
  if (kind === 'esc' || FIGURES[kind].some(({ key, required }) => required && !given[key])) return new Map();
  const { estimates } =
    kind === 'motor'
      ? prepareMotor(figures as Motor)
      : kind === 'propeller'
        ? preparePropeller(figures as Propeller)
        : prepareBattery(figures as Battery);
  return new Map(estimates.filter(({ value }) => Number.isFinite(value)).map((estimate) => [estimate.field, estimate]));
}
