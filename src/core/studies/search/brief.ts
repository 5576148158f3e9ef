import { z } from 'zod';
import { analysisSchema } from '../../authority/index.ts';
import { environmentSchema } from '../../aero/index.ts';
import { equipmentSchema, operationSchema } from '../../parts/index.ts';
import { between, label, parseWith, positive } from '../../common/index.ts';
import { FRAMES } from '../../structure/index.ts';
import { distanceOf, profileSchema, releasedBy } from '../../flight/index.ts';
import { AXIS_IDS, type AxisId } from './axes.ts';
import { requirementsSchema, survivalSchema, USUAL_SURVIVAL } from '../../design/index.ts';

/** Frames with tilted rotors are reached from a result, by "Improve this design". */
export const SEARCHABLE_FRAMES = FRAMES.filter(({ family }) => family !== 'vectored');
/** Those that are commonly built, and that autopilots fly out of the box. */
export const USUAL_FRAMES = ['quad-x', 'hexa-x', 'octo-x', 'x8'];
/** Those for which chargers, ESCs and power modules are easy to buy. */
export const USUAL_CELLS = [1, 2, 3, 4, 6, 8, 12, 14];
/** The most packs that builders put on a light aircraft and on a heavy one. */
export const USUAL_PACKS = { light: 2, heavy: 4, heavyFromKg: 5 };
/** Tried beside the full throttle, where a brief allows a cap. */
export const THROTTLE_CAPS = [0.85, 0.7];
/** Of a brief that asks for no flight [min]. */
export const USUAL_HOVER_TIME = 15;
export const DEFAULT_TOP = 20;
export const MOST_RESULTS = 200;

const partFilter = z.strictObject({
  makers: z.array(label).min(1).max(100).optional(),
  ids: z.array(label).min(1).max(5000).optional(),
  /** Only those that the user added to the catalogue. */
  mineOnly: z.boolean().optional(),
});

const axis = z.enum(AXIS_IDS);
const weights = z
  .partialRecord(axis, between(0, 100))
  .refine((given) => Object.values(given).some((weight) => weight > 0), 'must give some score a weight above 0');

const [limits, survival] = [requirementsSchema.shape, survivalSchema.shape];

export const briefSchema = z
  .strictObject({
    format: z.literal('rotorsmith-brief'),
    version: z.literal(1),
    name: label,
    notes: z.string().max(20_000).optional(),

    ...limits,
    minThrustToWeight: limits.minThrustToWeight.unwrap().default(2),
    survive: z
      .strictObject({
        failures: survival.failures.unwrap().default(USUAL_SURVIVAL.failures),
        verdict: survival.verdict.unwrap().default(USUAL_SURVIVAL.verdict),
        thrustMargin: survival.thrustMargin.unwrap().default(USUAL_SURVIVAL.thrustMargin),
      })
      .optional(),
    /** Without a mass limit, a ranking by DOC or ACAI keeps within this share of the lightest design that meets the brief. */
    massAllowance: between(0, 100).default(0.3),
    /** A flight that every result must finish. */
    profile: profileSchema.optional(),
    /** Carried besides the payload, with its mass and its power. */
    equipment: z.array(equipmentSchema).max(64).optional(),
    environment: environmentSchema.optional(),
    operation: operationSchema.optional(),

    frames: z
      .array(z.enum(SEARCHABLE_FRAMES.map(({ id }) => id)))
      .min(1)
      .max(50)
      .default(USUAL_FRAMES),
    /** In series, over the whole battery. */
    cells: z.array(z.int().min(1).max(200)).min(1).max(50).optional(),
    maxPacksInParallel: z.int().min(1).max(12).default(4),
    /** In series and in parallel together; see `mostPacks`. */
    maxPacks: z.int().min(1).max(24).optional(),
    packsFromCells: z.boolean().default(true),
    /** The search may lower the greatest throttle, to keep a part within its limits. */
    allowThrottleCap: z.boolean().default(false),
    minPropellerM: positive(5).optional(),
    maxPropellerM: positive(5).optional(),
    motors: partFilter.optional(),
    propellers: partFilter.optional(),
    escs: partFilter.optional(),
    batteries: partFilter.optional(),
    /** Their motors mount differently, and most of their propellers are sold in one direction only. */
    includeAeroplaneParts: z.boolean().default(false),
    /** Propellers far larger or smaller than builders put on a motor; see `pairing.ts`. */
    includeUnusualPairings: z.boolean().default(false),
    /** Only motors and propellers that were run together on a thrust stand. The default with two kinds of propulsor. */
    testedPairsOnly: z.boolean().optional(),
    excludeEstimates: z.boolean().default(false),

    rankBy: z
      .union([axis, weights], {
        error: `must be one of ${AXIS_IDS.join(', ')}, or an object that gives some of those a weight from 0 to 100`,
      })
      .default('doc'),
    /** The Pareto front is kept for every two of these. All that apply, by default. */
    pareto: z.array(axis).max(20).optional(),
    foldNearDuplicates: z.boolean().default(true),
    analysis: analysisSchema.optional(),
  })
  .transform((brief) => {
    const asksForFlight = brief.profile ?? brief.minRangeM ?? brief.minRadiusM;
    return {
      ...brief,
      payloadKg: brief.payloadKg ?? Number(releasedBy(brief.profile?.segments ?? []).toPrecision(12)),
      minHoverTimeMin: brief.minHoverTimeMin ?? (asksForFlight ? 0 : USUAL_HOVER_TIME),
    };
  })
  .superRefine((brief, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message });
    const { profile, rankBy } = brief;
    const ranksBy = (id: AxisId): boolean => (typeof rankBy === 'string' ? rankBy === id : !!rankBy[id]);
    const released = Number(releasedBy(profile?.segments ?? []).toPrecision(6));
    if (released > brief.payloadKg + 1e-6)
      refuse('payloadKg', `must be at least the ${released} kg that the profile drops or sprays`);
    if (profile && !profile.segments.some((it) => it.kind === 'cruise' && it.distanceM > 0)) {
      if (brief.minRangeM || brief.minRadiusM || ranksBy('range') || ranksBy('radius'))
        refuse('profile', 'needs a cruise, to have a range or a radius');
    }
    if (ranksBy('energyPerKgKm') && (brief.payloadKg === 0 || (profile && distanceOf(profile.segments) === 0)))
      refuse('rankBy', 'energy for each kilogram and kilometre needs a payload, and a profile that covers some ground');
    if ((brief.minPropellerM ?? 0) > (brief.maxPropellerM ?? Infinity))
      refuse('maxPropellerM', 'must not be less than "minPropellerM"');
    for (const field of ['allUpMassKg', 'maxMassKg'] as const) {
      if ((brief[field] ?? Infinity) <= brief.payloadKg)
        refuse(field, `must be more than the payload, ${brief.payloadKg} kg`);
    }
    if (brief.allUpMassKg !== undefined && brief.maxMassKg !== undefined)
      refuse('maxMassKg', 'has no meaning beside "allUpMassKg"; give one');
  });

/** A mission, with every default filled in. */
export type Brief = z.output<typeof briefSchema>;
export type PartFilter = z.infer<typeof partFilter>;

/** Checks parsed JSON. Throws an `InputError` that names the faulty field. */
export const parseBrief = (value: unknown): Brief => parseWith(briefSchema, value);
