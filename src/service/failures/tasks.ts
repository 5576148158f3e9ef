import { z } from 'zod';
import {
  analysisSchema,
  atEachLevel,
  attainableSections,
  caseReport,
  centreOfMassRegion,
  centreOfMassRegionForAnyFailure,
  controllabilityReport,
  docCurve,
  failureOverview,
  failureReport,
  failureSets,
  healthOf,
  healthRegion,
  leastHealths,
  marginCurves,
  mostExactSteps,
  MOTION_AXES,
  recoveryRegions,
  reliabilityOf,
  sensitivityOf,
  verdictOf,
  verdictsOf,
} from '../../core/authority/index.ts';
import { between, InputError } from '../../core/common/index.ts';
import { support } from '../../core/math/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { MOST_ROTORS } from '../../core/structure/index.ts';
import { authorityOf, resolveVehicle, weightOf, type Vehicle } from '../../core/vehicle/index.ts';
import { job, task } from '../task.ts';
import { failureFlights, MOST_FLOWN_SETS } from '../../core/simulation/index.ts';
import { gapInWords } from '../../present/failures/flown.ts';
import { wordDiagnosis } from '../../present/failures/diagnosis.ts';
import { failureHeadline, wordFailureReport, wordReliability } from '../../present/failures/reports.ts';
import { wordSensitivity } from '../../present/failures/sensitivity.ts';

const ofDesign = z.strictObject({ design: designSchema });
const ofWear = ofDesign.extend({ health: z.array(between(0, 1)).max(MOST_ROTORS).optional() });
/** `failed` numbers rotors from 1. */
const ofCase = ofWear.extend({ failed: z.array(z.int()).max(MOST_ROTORS).optional() });
const ofDoc = ofCase.extend(analysisSchema.pick({ recoveryTimeS: true, steps: true, stateScales: true }).shape);

function resolveCase({ design, failed = [], health }: z.output<typeof ofCase>): [Vehicle, number[]] {
  const vehicle = resolveVehicle(design);
  return [vehicle, healthOf(vehicle, failed, health)];
}

function reportOn(input: z.output<typeof ofDoc>, method: 'fast' | 'exact') {
  const [vehicle, health] = resolveCase(input);
  const { recoveryTimeS, steps, stateScales } = input;
  const report = controllabilityReport(vehicle, { health, recoveryTimeS, steps, stateScales, method });
  return { ...wordDiagnosis(report), method, mostExactSteps: mostExactSteps(vehicle, { health }) };
}

export const failuresTasks = {
  'failures.overview': task(ofWear, ({ design, health }) => {
    const overview = failureOverview(resolveVehicle(design), health);
    return { headline: failureHeadline(overview), ...overview };
  }),

  'failures.report': task(
    ofCase.extend({ upTo: z.int().optional() }),
    ({ design, ...options }, progress: (update: { done: number; total: number }) => void) =>
      wordFailureReport(failureReport(resolveVehicle(design), options, (done, total) => progress({ done, total }))),
  ),

  /** The second answer. `sets` number rotors from 1; by default none, and then each rotor. */
  'failures.flights': task(
    ofWear.extend({
      sets: z.array(z.array(z.int()).max(MOST_ROTORS)).max(MOST_FLOWN_SETS).optional(),
      withRemedies: z.boolean().optional(),
    }),
    ({ design, ...options }, progress: (update: { done: number; total: number }) => void) => {
      const vehicle = resolveVehicle(design);
      for (const failed of options.sets ?? [[]]) healthOf(vehicle, failed, options.health);
      const flights = failureFlights(vehicle, { ...options, onProgress: (done, total) => progress({ done, total }) });
      const cases = flights.cases.map((entry) => ({
        ...entry,
        explanation: options.withRemedies ? gapInWords(entry) : null,
      }));
      return { ...flights, cases };
    },
  ),

  'failures.reliability': task(ofDesign, ({ design }) => wordReliability(reliabilityOf(resolveVehicle(design)))),

  /** `next` holds, for each rotor, the verdict if it stops as well. */
  'failures.case': task(ofCase, (input) => {
    const [vehicle, health] = resolveCase(input);
    const report = caseReport(vehicle, health);
    const next = verdictsOf(vehicle, failureSets(health.length, 1), health);
    return { ...wordDiagnosis(report), next, curves: marginCurves(vehicle, health, report.limits) };
  }),

  /** With `anyFailure`, where the centre of mass may lie whichever one rotor stops. */
  'failures.centreOfMass': task(ofCase.extend({ anyFailure: z.boolean().optional() }), (input) => {
    const [vehicle, health] = resolveCase(input);
    return atEachLevel((level) =>
      input.anyFailure
        ? centreOfMassRegionForAnyFailure(vehicle, level, input.health)
        : centreOfMassRegion(vehicle, health, level),
    );
  }),

  'failures.wear': task(ofCase.extend({ pair: z.tuple([z.int(), z.int()]) }), (input) => {
    const [vehicle, health] = resolveCase(input);
    const [first, second] = input.pair.map((rotor) => rotor - 1);
    if (first === second || health[first] === undefined || health[second] === undefined) {
      throw new InputError(`pair: must be two different rotors from 1 to ${health.length}`);
    }
    return {
      leastHealth: leastHealths(vehicle, health),
      regions: atEachLevel((level) => healthRegion(vehicle, health, level, [first, second])),
    };
  }),

  'controllability.report': task(ofDoc, (input) => reportOn(input, 'fast')),

  'controllability.exact': job(ofDoc, (input) => reportOn(input, 'exact')),

  'controllability.curve': task(ofDoc, (input) => docCurve(...resolveCase(input), input.steps)),

  'controllability.sensitivity': task(ofDoc.omit({ failed: true, health: true }), ({ design, ...options }) =>
    wordSensitivity(sensitivityOf(resolveVehicle(design), options)),
  ),

  /** At `thrustN`, or else at hover. `sound` is with every rotor at full health. */
  'controllability.sections': task(ofCase.extend({ thrustN: between(-1e7, 1e7).optional() }), (input) => {
    const [vehicle, health] = resolveCase(input);
    const thrustN = input.thrustN ?? weightOf(vehicle);
    const sound = authorityOf(vehicle);
    return {
      thrustN,
      weightN: weightOf(vehicle),
      thrustRangeN: [-support(sound, [-1, 0, 0, 0]), support(sound, [1, 0, 0, 0])],
      /** Over roll and pitch at any thrust, so that a chart's axes can stand still. */
      greatestTorqueNm: Math.max(
        ...[1, -1].flatMap((sense) => [support(sound, [0, sense, 0, 0]), support(sound, [0, 0, sense, 0])]),
      ),
      sound: attainableSections(sound, thrustN),
      failed: health.some((share) => share < 1) ? attainableSections(authorityOf(vehicle, health), thrustN) : null,
    };
  }),

  'controllability.recovery': task(ofCase.extend({ axis: z.enum(MOTION_AXES), timeS: between(0.001, 10) }), (input) => {
    const [vehicle, health] = resolveCase(input);
    const regionsAt = (left?: number[]) => {
      const verdict = verdictOf(vehicle, left);
      return verdict === 'lost' ? null : recoveryRegions(vehicle, left, verdict, input.axis, input.timeS);
    };
    return { axis: input.axis, sound: regionsAt(), present: regionsAt(health) };
  }),
};
