/** What the figures of a performance report rest on. */
import type { PowertrainReport, PropulsorEvidence } from '../../core/flight/index.ts';
import { formatQuantity, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import type { Estimate, Evidence } from '../../core/parts/index.ts';
import { describeCalibration } from '../calibration/wording.ts';
import { twoDigits } from './flight-figures.ts';
import { namedRotors } from './warnings.ts';

export const EVIDENCE_NAMES: Record<Evidence, string> = {
  'bench-run': 'Thrust-stand run',
  measured: 'Measured CT and CP',
  computed: 'Computed CT and CP',
  size: 'Propeller size',
  'du-quan': "Du and Quan's formula",
};

const EVIDENCE_WORDS: Record<Evidence, string> = {
  'bench-run': 'Calibrated on a thrust-stand run of this motor and propeller.',
  measured: "From the motor's data sheet and the propeller's measured CT and CP.",
  computed: "From the motor's data sheet and the propeller's computed CT and CP, corrected for their known bias.",
  size: "From the motor's data sheet, with CT or CP estimated from the propeller's size.",
  'du-quan': "From the motor's data sheet and Du and Quan's propeller formula.",
};

export const evidenceText = ({ basis, calibrated, source }: PropulsorEvidence): string =>
  EVIDENCE_WORDS[basis] +
  (calibrated && basis !== 'bench-run' ? ' A thrust-stand run without power adjusts them.' : '') +
  (source ? ` Source: ${source.replace(/\.$/, '')}.` : '');

const FIELDS: Record<string, [string, Quantity]> = {
  massKg: ['mass', 'mass'],
  resistanceOhm: ['resistance', 'resistance'],
  noLoadCurrentA: ['no-load current', 'current'],
  maxCurrentA: ['current limit', 'current'],
  rotorInertiaKgM2: ['inertia', 'inertia'],
  inertiaKgM2: ['inertia', 'inertia'],
  bodyMassKg: ['body mass', 'mass'],
  outerDiameterM: ['diameter', 'length'],
  thrustFactor: ['thrust', 'percent'],
};

const OWNERS = {
  motor: 'motor ',
  propeller: 'propeller ',
  esc: 'ESC ',
  shroud: 'duct or guard ',
  battery: 'battery ',
  frame: '',
};

function estimateText({ part, field, value }: Estimate, units: UnitSystem): string {
  const [name, quantity] = FIELDS[field];
  return `${OWNERS[part]}${name} ${formatQuantity(twoDigits(value), quantity, units, 2)}`;
}

/** What the propulsor at `index` of the evidence leaves to estimates. The last also takes the rest of the vehicle's. */
export function estimatesText(powertrain: PowertrainReport, index: number, units: UnitSystem): string {
  const { evidence, battery, airframeEstimates } = powertrain;
  const shared = index === evidence.length - 1 ? [...battery.estimates, ...airframeEstimates] : [];
  const texts = [...evidence[index].estimates, ...shared].map((estimate) => estimateText(estimate, units));
  return texts.length > 0 ? `Estimated: ${texts.join(', ')}.` : '';
}

export const rotorsText = (numbers: readonly number[]): string => namedRotors(numbers, 'Rotor');

/** What each propulsor's figures rest on, a sentence or two to a line. */
export const basisLines = (powertrain: PowertrainReport, units: UnitSystem): string[] =>
  powertrain.evidence
    .flatMap((one, index) => [
      `${rotorsText(one.rotors)}: ${evidenceText(one)}`,
      estimatesText(powertrain, index, units),
    ])
    .concat(powertrain.calibration ? describeCalibration(powertrain.calibration) : [])
    .filter(Boolean);
