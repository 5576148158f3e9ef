import { tiltWarnings } from '../tilt/warnings.ts';
import type { Health, Vehicle } from '../../vehicle/index.ts';
import type { Warning, WarningOf } from '../../common/index.ts';
import { hoverAcai, type Acai } from '../acai.ts';
import { diagnose, type Diagnosis } from './diagnosis.ts';
import {
  degreeOfControllability,
  provedDoc,
  type Doc,
  type DocOptions,
  type ProvedDoc,
} from '../degree-of-controllability/doc.ts';
import { axisMargins, type AxisMargins } from '../margins.ts';
import { analysisOf } from '../settings.ts';
import { stoppedRotors, type Verdict } from '../failures.ts';

export interface ControllabilityReport extends Diagnosis {
  name: string;
  /** The rotors that have stopped, numbered from 1. */
  rotors: number[];
  acai: number;
  /** See `Acai.weakest`. */
  weakest: Acai['weakest'];
  /** Null when control is lost. */
  accelerations: AxisMargins | null;
  doc: ProvedDoc;
  /** The eight-state model, whose thrust follows its command at once. */
  docWithoutLag: Doc;
  /** With the scales per state; null when there are none. */
  scaledDoc: Doc | null;
  warnings: Warning[];
}

/** The scales per state are the design's own unless `options` gives some. */
export function controllabilityReport(
  vehicle: Vehicle,
  options: Omit<DocOptions, 'model'> = {},
): ControllabilityReport {
  const { stateScales = analysisOf(vehicle.design).stateScales, ...plain } = options;
  const { health } = plain;
  const diagnosis = diagnose(vehicle, health);
  const { value, weakest } = hoverAcai(vehicle, health);
  const doc = provedDoc(vehicle, plain);
  const isScaled = Object.values(stateScales ?? {}).some((scale) => scale !== undefined);
  return {
    name: vehicle.design.name,
    rotors: stoppedRotors(health),
    ...diagnosis,
    acai: value,
    weakest,
    accelerations: diagnosis.verdict === 'lost' ? null : axisMargins(vehicle, health, diagnosis.verdict),
    doc,
    docWithoutLag: degreeOfControllability(vehicle, { ...plain, model: 'no-lag' }),
    scaledDoc: isScaled ? degreeOfControllability(vehicle, { ...plain, stateScales }) : null,
    warnings: [...(doc.limit ? [] : [whyNoDoc(diagnosis.verdict, doc.steps)]), ...tiltWarnings(vehicle)],
  };
}

/** Why a DOC is 0. */
export interface DocFigures {
  'too-few-steps': { steps: number };
  'not-controllable': object;
}

export const whyNoDoc = (verdict: Verdict, steps: number): WarningOf<DocFigures> =>
  verdict === 'full'
    ? { code: 'too-few-steps', severity: 'note', figures: { steps } }
    : { code: 'not-controllable', severity: 'danger', figures: {} };

export interface DocCurvePoint {
  recoveryTimeS: number;
  doc: number;
  docWithoutLag: number;
  /** What limits `doc`; null where it is 0. */
  limit: NonNullable<Doc['limit']>['axis'] | null;
}

const CURVE_TIMES = [0.02, 0.03, 0.05, 0.07, 0.1, 0.14, 0.2, 0.3, 0.4, 0.5, 0.7, 1];

/** DOC against recovery time, by the fast method and without scales. */
export function docCurve(vehicle: Vehicle, health?: Health, steps?: number): DocCurvePoint[] {
  return CURVE_TIMES.map((recoveryTimeS) => {
    const { value, limit } = degreeOfControllability(vehicle, { health, steps, recoveryTimeS });
    const docWithoutLag = degreeOfControllability(vehicle, { health, steps, recoveryTimeS, model: 'no-lag' }).value;
    return { recoveryTimeS, doc: value, docWithoutLag, limit: limit?.axis ?? null };
  });
}
