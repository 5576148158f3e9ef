import { prepareBattery } from './models/battery.ts';
import type { Estimate } from './models/constants.ts';
import { prepareMotor } from './models/motor.ts';
import { preparePropeller } from './models/propeller.ts';
import type { PartKind } from './entry.ts';
import { valueOf } from './kinds/descriptor.ts';
import { KINDS } from './kinds/registry.ts';

/** An ESC's figures are estimated from the motor that it drives, and so not here. */
const MODELS: { [Kind in PartKind]?: (figures: never) => { estimates: readonly Estimate[] } } = {
  motor: prepareMotor,
  propeller: preparePropeller,
  battery: prepareBattery,
};

/** What the models put in place of the figures that a part lacks, by key. None until it has the required ones. */
export function estimatesOf(kind: PartKind, figures: object): Map<string, Estimate> {
  const isComplete = KINDS[kind].given.every((figure) => !figure.required || valueOf(figures, figure));
  const estimates = (isComplete && MODELS[kind]?.(figures as never).estimates) || [];
  return new Map(estimates.filter(({ value }) => Number.isFinite(value)).map((estimate) => [estimate.field, estimate]));
}
