import { unitFor, type Quantity, type Unit, type UnitSystem } from '../../src/core/math/index.ts';

export interface Captioned {
  label: string;
  help?: string;
  /** Takes the whole row of its form. */
  wide?: boolean;
  disabled?: boolean;
}

export interface NumberSpec extends Captioned {
  quantity?: Quantity;
  /** For a plain number whose unit is no `Quantity`. */
  unit?: string;
  /** The field is in the smallest unit, as on a data sheet: grams, milliohms. */
  smallUnit?: boolean;
  min?: number;
  max?: number;
  integer?: boolean;
  /** The value that is used, or words to show, while the field is empty. */
  fallback?: number | string | null;
}

/** Where it is not 1 in the base unit. In g m², the inertia of any multirotor fits a narrow field. */
const USUAL_SIZES: Partial<Record<Quantity, number>> = { inertia: 1e-3 };

/** The unit that a field shows, and reads a bare number in. No value has a say in it, so it holds still. */
export const unitOfField = (
  { quantity = 'number', smallUnit, max = 1 }: Omit<NumberSpec, 'label'>,
  system: UnitSystem,
): Unit => unitFor(quantity, system, smallUnit ? 0 : Math.min(USUAL_SIZES[quantity] ?? 1, max));

interface ChoiceSpec extends Captioned {
  choices: readonly { id: string | number; name: string }[];
  fallback?: string | number;
}

interface CheckboxSpec extends Captioned {
  checkbox: true;
  fallback?: boolean;
}

/** `scale` is base units per stored unit: 60 for minutes. Limits and fallback are in base units. */
export type FieldSpec = (NumberSpec & { scale?: number }) | ChoiceSpec | CheckboxSpec;

/** The fields of a record, in order. One that does not apply may be left `false`. */
export type FieldSpecs<Values> = { [Key in keyof Values]?: FieldSpec | false | null };
