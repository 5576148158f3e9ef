import { z } from 'zod';
import { between, parseWith } from '../../common/index.ts';
import { sum } from '../../math/index.ts';
import { LONGEST_MISSION, outingSchema } from '../courses/outing.ts';

export const MOST_SEGMENTS = 500;

/** The least and the most of each figure of a segment. */
export const SEGMENT_BOUNDS = {
  heightM: [0, 10_000],
  distanceM: [0, 1e6],
  speedMS: [0.05, 100],
  headingDeg: [-360, 360],
  timeS: [0, LONGEST_MISSION],
  massKg: [0, 5000],
} as const;

const figure = (key: keyof typeof SEGMENT_BOUNDS): z.ZodNumber =>
  between(SEGMENT_BOUNDS[key][0], SEGMENT_BOUNDS[key][1]);

const vertical = { heightM: figure('heightM'), speedMS: figure('speedMS').optional() };
/** The speed is over the ground, and the heading clockwise from north. */
const level = {
  distanceM: figure('distanceM'),
  speedMS: figure('speedMS'),
  headingDeg: figure('headingDeg').optional(),
};

export const SEGMENT_KINDS = ['climb', 'cruise', 'hover', 'drop', 'spray', 'descend'] as const;
/** Of a climb or a descent that states none [m/s]. */
export const VERTICAL_SPEED = 2;

const segmentSchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ kind: z.literal('climb'), ...vertical }),
    z.strictObject({ kind: z.literal('cruise'), ...level }),
    z.strictObject({ kind: z.literal('hover'), timeS: figure('timeS') }),
    z.strictObject({ kind: z.literal('drop'), massKg: figure('massKg') }),
    z.strictObject({ kind: z.literal('spray'), ...level, massKg: figure('massKg') }),
    z.strictObject({ kind: z.literal('descend'), ...vertical }),
  ],
  {
    error: ({ code, input }) => {
      if (code !== 'invalid_union') return undefined;
      const { kind } = input as { kind?: unknown };
      const given = typeof kind === 'string' ? `, not ${JSON.stringify(kind.slice(0, 40))}` : '';
      return `must be one of ${SEGMENT_KINDS.join(', ')}${given}`;
    },
  },
);

export const PROFILE_TEMPLATE_IDS = ['delivery', 'survey', 'spraying', 'inspection', 'loiter'] as const;

/** The least and the most of each figure that a template asks for. */
export const JOB_BOUNDS = {
  distanceM: [0, 500_000],
  cargoKg: SEGMENT_BOUNDS.massKg,
  heightM: SEGMENT_BOUNDS.heightM,
  speedMS: SEGMENT_BOUNDS.speedMS,
  homeSpeedMS: SEGMENT_BOUNDS.speedMS,
  workSpeedMS: SEGMENT_BOUNDS.speedMS,
  timeS: SEGMENT_BOUNDS.timeS,
  lengthM: [1, 50_000],
  widthM: [1, 50_000],
  spacingM: [0.5, 5000],
  stops: [1, 100],
} as const;

export type JobFigure = keyof typeof JOB_BOUNDS;

const jobFigures = Object.fromEntries(
  Object.entries(JOB_BOUNDS).map(([key, [least, most]]) => [key, between(least, most).optional()]),
) as Record<JobFigure, z.ZodOptional<z.ZodNumber>>;
const jobSchema = z.strictObject({ id: z.enum(PROFILE_TEMPLATE_IDS), ...jobFigures });

export const profileSchema = outingSchema.extend({
  /** What the segments were made from. A label only: the segments are the truth. */
  template: jobSchema.optional(),
  segments: z.array(segmentSchema).min(1).max(MOST_SEGMENTS),
});

export type Segment = z.infer<typeof segmentSchema>;
export type SegmentKind = Segment['kind'];
export type ProfileJob = z.infer<typeof jobSchema>;
export type Profile = z.infer<typeof profileSchema>;

/** Checks parsed JSON. Throws an `InputError` that names the faulty field. */
export const parseProfile = (value: unknown): Profile => parseWith(profileSchema, value);

/** Dropped and sprayed [kg]. */
export const releasedBy = (segments: readonly Segment[]): number =>
  sum(segments.map((segment) => ('massKg' in segment ? segment.massKg : 0)));

/** Over the ground [m]. */
export const distanceOf = (segments: readonly Segment[]): number =>
  sum(segments.map((segment) => ('distanceM' in segment ? segment.distanceM : 0)));
