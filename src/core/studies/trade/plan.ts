/** What a study varies, checked against its design and with its parts looked up. */
import { z } from 'zod';
import { at, InputError, label, type WarningOf } from '../../common/index.ts';
import { holdFrame, METRIC_IDS, parseDesign, type Design, type MetricId } from '../../design/index.ts';
import { linspace } from '../../math/index.ts';
import { isAnotherPart, type Catalogue, type Part } from '../../parts/index.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/index.ts';
import { checkNumberKey, valueAt } from './design-keys.ts';
import { namedInput, presentValue, withInput } from './inputs.ts';
import {
  fittingOptions,
  namedOption,
  partKeysOf,
  presentOption,
  variedPart,
  withPart,
  type PartOption,
} from './part-inputs.ts';

export const MOST_STUDY_POINTS = 40_000;
export const MOST_STUDY_INPUTS = 4;

/** An even range, a list of numbers, or parts: those with the ids given, or without any, all that suit the design. */
export const variationSchema = z.union([
  z.strictObject({ key: label, from: z.number(), to: z.number(), count: z.int().min(1) }),
  z.strictObject({ key: label, values: z.array(z.number()).min(1) }),
  z.strictObject({ key: label, parts: z.array(label) }),
]);
export type Variation = z.infer<typeof variationSchema>;

export const studySchema = z.object({
  vary: z.array(variationSchema).min(1).max(MOST_STUDY_INPUTS),
  /** The first is plotted, and picks the best point. */
  metrics: z.array(z.enum(METRIC_IDS)).min(1).max(METRIC_IDS.length),
});
export type Study = z.infer<typeof studySchema>;

/** `present` is the design's own value, where it has one. */
export type StudyAxis =
  | { key: string; values: number[]; present: number | null; options?: undefined }
  | { key: string; values: string[]; present: string | null; options: PartOption[] };

export interface StudyFigures {
  /** A part's figure moves, while those that would go with it stay. `instead` is a named input that moves them. */
  'figure-alone': { key: string; instead: string };
  'figure-overridden': { key: string; by: string };
}

export interface StudyPlan {
  /** With its frame held. */
  design: Design;
  axes: StudyAxis[];
  metrics: MetricId[];
  /** The thrust-stand runs of the pairs that may come up. */
  runs: Catalogue['benchRuns'];
  warnings: WarningOf<StudyFigures>[];
}

export const pointCount = (axes: readonly { values: readonly unknown[] }[]): number =>
  axes.reduce((count, { values }) => count * values.length, 1);

/** The place on each axis of the point with this index. The last axis varies fastest. */
export const placesOf = (axes: readonly { values: readonly unknown[] }[], index: number): number[] =>
  axes.map(({ values }, axis) => Math.floor(index / pointCount(axes.slice(axis + 1))) % values.length);

export const withPlace = (design: Design, axis: StudyAxis, place: number, runs: StudyPlan['runs']): Design =>
  axis.options
    ? withPart(design, axis.key, axis.options[place], runs)
    : withInput(design, axis.key, axis.values[place]);

/** The design that a point stands for. */
export const designAt = ({ design, axes, runs }: StudyPlan, index: number): Design =>
  placesOf(axes, index).reduce((changed, place, axis) => withPlace(changed, axes[axis], place, runs), design);

function checkCount(count: number): void {
  if (count <= MOST_STUDY_POINTS) return;
  throw new InputError(`that makes ${count} points; the limit is ${MOST_STUDY_POINTS}`);
}

function numberAxis(vehicle: Vehicle, variation: Variation): StudyAxis {
  const { design } = vehicle;
  const { key } = variation;
  const input = namedInput(key);
  const { isWhole = false } = input?.write ? {} : checkNumberKey(design, key);
  if ('parts' in variation) throw new InputError(`${key}: is a number; give FROM:TO:COUNT, or a list of numbers`);
  if (input && input.present(vehicle) === undefined) throw new InputError(`${key}: this design has no such part`);
  if ('count' in variation) at(key, () => checkCount(variation.count));
  const exact = (value: number): number => Number(value.toPrecision(14));
  const values =
    'values' in variation
      ? variation.values
      : variation.count === 1
        ? [variation.from]
        : linspace(variation.from, variation.to, variation.count).map(exact);
  const sorted = values.toSorted((a, b) => a - b);
  const fraction = isWhole ? values.filter((value) => !Number.isInteger(value)).slice(0, 1) : [];
  for (const value of [sorted[0], sorted[sorted.length - 1], ...fraction]) {
    at(`${key} = ${value}`, () => parseDesign(withInput(design, key, value)));
  }
  return { key, values, present: presentValue(vehicle, key) ?? null };
}

function partAxis(design: Design, variation: Variation, catalogue: Catalogue): StudyAxis {
  const { key } = variation;
  if (!('parts' in variation)) throw new InputError(`${key}: is a part; give ids from the catalogue, or "catalogue"`);
  const options =
    variation.parts.length === 0
      ? fittingOptions(design, key, catalogue)
      : variation.parts.map((value) => namedOption(design, key, value, catalogue));
  const axis = { key, values: options.map(({ value }) => value), present: presentOption(design, key)?.value ?? null };
  if (key === 'battery') for (const { part } of options) at(key, () => parseDesign({ ...design, battery: part }));
  return { ...axis, options };
}

const MOVES_THE_REST: Record<string, string> = {
  capacityAh: 'batteryAh',
  diameterM: 'propellerDiameterM',
  pitchM: 'propellerPitchM',
  kvRpmPerV: 'motorKvRpmPerV',
};

/** A path is written as an edit of the file would write it, which is not always what its author means. */
export function keyWarnings(design: Design, key: string): WarningOf<StudyFigures>[] {
  const [owner, field] = [key.slice(0, key.lastIndexOf('.')), key.slice(key.lastIndexOf('.') + 1)];
  if (partKeysOf(design).includes(owner) && Object.hasOwn(MOVES_THE_REST, field)) {
    const part = valueAt(design, owner) as Part;
    if (isAnotherPart(variedPart(owner), part, { ...part, [field]: NaN })) {
      return [{ code: 'figure-alone', severity: 'caution', figures: { key, instead: MOVES_THE_REST[field] } }];
    }
  }
  const isMass = key.includes('.') && /massKg|^battery\.packsIn/i.test(key);
  const by = isMass ? 'massKg' : key === 'environment.altitudeM' ? 'environment.airDensityKgM3' : '';
  return by && valueAt(design, by) !== undefined
    ? [{ code: 'figure-overridden', severity: 'caution', figures: { key, by } }]
    : [];
}

/** Throws an `InputError` that names a faulty key or value. The catalogue is asked for only where parts vary. */
export function planStudy(given: Design, { vary, metrics }: Study, loadCatalogue: () => Catalogue): StudyPlan {
  const design = holdFrame(given);
  const vehicle = resolveVehicle(design);
  const keys = vary.map(({ key }) => key);
  const twice = keys.find((key, index) => keys.indexOf(key) !== index);
  if (twice) throw new InputError(`${twice}: is varied twice`);
  const isPart = (key: string): boolean => partKeysOf(design).includes(key);
  const catalogue = keys.some(isPart) ? loadCatalogue() : undefined;
  const axes = vary.map((variation) =>
    catalogue && isPart(variation.key) ? partAxis(design, variation, catalogue) : numberAxis(vehicle, variation),
  );
  at(keys.join(' by '), () => checkCount(pointCount(axes)));
  const ids = new Set<unknown>([
    ...partKeysOf(design).map((key) => presentOption(design, key)?.value),
    ...axes.flatMap(({ options = [] }) => options.map(({ value }) => value)),
  ]);
  const runs = (catalogue?.benchRuns ?? []).filter((run) => ids.has(run.motorId) && ids.has(run.propellerId));
  return { design, axes, metrics, runs, warnings: keys.flatMap((key) => keyWarnings(design, key)) };
}
