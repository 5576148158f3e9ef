import { z } from 'zod';
import { LONGEST_MAKER, LONGEST_MODEL, PART_KINDS, type Entry, type RunEntry } from '../core/parts/index.ts';
import type { Design } from '../core/design/index.ts';

/** What a table can hold: parts of one kind, thrust-stand points, or a propeller's CT and CP against rpm. */
export const CONTENTS = [...PART_KINDS, 'run', 'coefficients'] as const;
export type Content = (typeof CONTENTS)[number];

/** The user's answers to what a file leaves open. All are optional. */
export const choicesSchema = z.object({
  /** Reads only this table of several, counting from 1. */
  table: z.int().min(1).optional(),
  content: z.enum(CONTENTS).optional(),
  /** Overrides what was recognised. `column` is a header, or a number from 1. A null field leaves the column out. */
  columns: z
    .array(
      z.object({
        column: z.union([z.int().min(1), z.string().max(200)]),
        field: z.string().max(50).nullable(),
        unit: z.string().max(20).optional(),
      }),
    )
    .max(500)
    .optional(),
  /** Of the one part or run in a file that does not name it. */
  name: z.string().trim().max(LONGEST_MODEL).optional(),
  /** Of parts for which the file names none. */
  maker: z.string().trim().max(LONGEST_MAKER).optional(),
});

export type Choices = z.infer<typeof choicesSchema>;

/** A row that was left out, and why. */
export interface Problem {
  /** From 1. Null when the fault is in no one line. */
  line: number | null;
  message: string;
}

/** How a table's columns were understood, with all that is needed to offer other choices. */
export interface Mapping {
  /** The names of the file's tables, and which of them this is, from 1. */
  tables: string[];
  table: number;
  content: Content | null;
  columns: { header: string; samples: string[]; field: string | null; unit: string | null }[];
  fields: { key: string; label: string; units: string[] }[];
}

/** A run as a file gives it. The names of its parts, where the file has them, are yet to be looked up. */
export interface ReadRun extends RunEntry {
  motorName?: string;
  propellerName?: string;
}

/** All that one file holds. Ids follow from the content, so reading the same thing again gives the same ids. */
export interface FileContents {
  design: Design | null;
  parts: Entry[];
  runs: ReadRun[];
  assumptions: string[];
  problems: Problem[];
  /** What the user must settle with `Choices` before anything can be imported. */
  questions: string[];
  mapping: Mapping | null;
  /** Whether `Choices.name` has any effect. */
  takesName: boolean;
}

export const emptyContents = (): FileContents => ({
  design: null,
  parts: [],
  runs: [],
  assumptions: [],
  problems: [],
  questions: [],
  mapping: null,
  takesName: false,
});

/** Adds an assumption once, however many rows give rise to it. */
export function assume(contents: FileContents, assumption: string): void {
  if (!contents.assumptions.includes(assumption)) contents.assumptions.push(assumption);
}

/** A user's text, short enough for a message. */
export const quoted = (text: string): string => `"${text.length > 50 ? `${text.slice(0, 50)}…` : text}"`;
