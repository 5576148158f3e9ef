/** What is said once of a kind of part. Its schemas, form, filters, table, importer and commands follow from it. */
import { z } from 'zod';
import { between, label } from '../../common/index.ts';
import type { Quantity } from '../../math/index.ts';

/** Something that a column of an imported table can hold. */
export interface ColumnSpec {
  label: string;
  /** Absent on text. */
  quantity?: Quantity;
  /**
   * Patterns for the header, best first, between spaces. They meet it in lower case, without its unit, remarks in
   * brackets, spaces or filler words, and with synonyms replaced: "Weight (g)" is `mass`. By default the label.
   */
  headers?: string;
  /** The range of real parts, in SI. It tells grams from kilograms where a header does not. */
  typical?: [least: number, most: number];
}

/** One number of a part. */
export interface FigureSpec extends ColumnSpec {
  quantity: Quantity;
  /** Its limits, and whether it is whole and whether optional. */
  schema: z.ZodNumber | z.ZodOptional<z.ZodNumber>;
  /** For a narrow column. */
  short?: string;
  /** Fixed decimals in a table, so that small numbers line up. */
  decimals?: number;
  /** How much a factor between two parts' values counts against their being alike. */
  likeness?: number;
  /** `defines`: with another value it is another part. `follows`: it then says nothing of the new one. */
  identity?: 'defines' | 'follows';
}

/** One of a few words. The first holds where a part gives none. */
export interface ChoiceSpec extends Pick<FigureSpec, 'label' | 'headers' | 'identity'> {
  options: Record<string, { name: string }>;
  schema: z.ZodOptional<z.ZodEnum>;
  /** The figure without which it says nothing. */
  qualifies?: string;
}

/** A number that is worked out from the others, and so never typed, stored or imported. */
export interface DerivedSpec<Figures> extends Pick<FigureSpec, 'label' | 'short' | 'quantity' | 'decimals'> {
  derive(figures: Figures): number | undefined;
}

/** Kept with the part, and in no form or table. */
interface CurveSpec {
  schema: z.ZodType;
  identity: 'follows';
}

type Fields = Record<string, FigureSpec | ChoiceSpec | CurveSpec>;
type ShapeOf<Of extends Fields> = { [Key in keyof Of]: Of[Key]['schema'] };

interface KindSpec<Figures> {
  name: { one: string; many: string };
  /** Its word in commands, its key in JSON, and the name of its file in db/catalogue. */
  list: string;
  derived?: Record<string, DerivedSpec<Figures>>;
  /** The keys of the figures that are columns of the catalogue's table, and filters. */
  columns: string[];
  /** What else files give, from which the importer works figures out. */
  otherColumns?: Record<string, ColumnSpec>;
  /** What else files call it, in lower case. */
  synonyms?: string[];
  /** How people name such a part by its figures: "400KV", "10x4.5", "40A 6S", "5000mAh 6S 25C". */
  rating(figures: Figures): string;
}

export type Figure = { key: string } & (FigureSpec | DerivedSpec<object>);

export interface Descriptor extends KindSpec<object> {
  fields: Fields;
  /** Of the figures alone, as the catalogue holds them. */
  figuresSchema: z.ZodObject;
  /** Those that are typed and stored. */
  given: (FigureSpec & { key: string; required: boolean })[];
  /** With the derived ones. */
  figures: Figure[];
  choices: (ChoiceSpec & { key: string })[];
}

/** What ties a part's embedded figures to the catalogue. The figures alone decide every result. */
export const identity = {
  id: label.optional(),
  name: label.optional(),
  /** Where the figures came from, in words. */
  source: z.string().max(500).optional(),
  /** Its mass is the user's own reading, not the source's. */
  weighed: z.literal(true).optional(),
  /** In the user's own currency. */
  price: between(0, 1e9).optional(),
};

/** `schema` is that of the part in a design. */
export function partKind<Of extends Fields, List extends string>(
  spec: { fields: Of; list: List } & KindSpec<z.infer<z.ZodObject<ShapeOf<Of>>>>,
): Omit<Descriptor, 'figuresSchema'> & {
  list: List;
  figuresSchema: z.ZodObject<ShapeOf<Of>, z.core.$strict>;
  schema: z.ZodObject<typeof identity & ShapeOf<Of>, z.core.$strict>;
} {
  const keyed = <Spec>(specs: Record<string, Spec>): (Spec & { key: string })[] =>
    Object.entries(specs).map(([key, one]) => ({ key, ...one }));
  const fields = keyed<Fields[string]>(spec.fields);
  const shape = Object.fromEntries(fields.map(({ key, schema }) => [key, schema])) as ShapeOf<Of>;
  const given = fields
    .filter((field) => 'quantity' in field)
    .map((figure) => ({ ...figure, required: !(figure.schema instanceof z.ZodOptional) }));
  return {
    ...spec,
    given,
    figures: [...given, ...keyed(spec.derived ?? {})],
    choices: fields.filter((field) => 'options' in field),
    figuresSchema: z.strictObject(shape),
    schema: z.strictObject({ ...identity, ...shape }),
  };
}

/** The options of a choice, with their schema. */
export function oneOf<Id extends string>(
  options: Record<Id, { name: string }>,
): { options: typeof options; schema: z.ZodOptional<z.ZodEnum<{ [Key in Id]: Key }>> } {
  return { options, schema: z.enum(Object.keys(options) as Id[]).optional() };
}

export const valueOf = (figures: object, figure: Figure): number | undefined =>
  'derive' in figure ? figure.derive(figures) : (figures as Record<string, number | undefined>)[figure.key];

export const optionOf = (figures: object, { key, options }: Descriptor['choices'][number]): string =>
  (figures as Record<string, string | undefined>)[key] ?? Object.keys(options)[0];

/** What a form lets through. A figure that must be above zero starts at a speck above it. */
export function limitsOf({ schema: declared }: FigureSpec): { min: number; max: number; integer: boolean } {
  const schema = declared instanceof z.ZodOptional ? declared.unwrap() : declared;
  const [min, max] = [schema.minValue ?? 0, schema.maxValue ?? Infinity];
  return { min: schema.safeParse(min).success ? min : max * 1e-12, max, integer: schema.isInt };
}
