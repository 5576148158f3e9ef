import { z } from 'zod';
import { MOST_CELLS_IN_PARALLEL, packOfCells, partOf, type PartKind, type PartOfKind } from '../../core/parts/index.ts';
import { InputError, label } from '../../core/common/index.ts';
import {
  buildDesign,
  designSchema,
  holdFrame,
  layoutsOn,
  parseDesign,
  templateFor,
  withBoughtFrame,
  withPart,
  type Design,
} from '../../core/design/index.ts';
import { findFrame, FRAMES } from '../../core/structure/index.ts';
import { runOfPair } from '../../store/pair-runs.ts';
import * as designs from '../../store/designs.ts';
import { findParts, getPart, resolvePart } from '../catalogue/lookup.ts';
import { findPart } from '../../store/catalogue-parts.ts';
import type { Database } from '../../store/database.ts';
import { command } from '../command.ts';

export type { DesignEntry, SavedDesign } from '../../store/designs.ts';

const id = z.int().positive();
const recipeSchema = z.strictObject({
  name: label.optional(),
  /** A template, or else a bought frame. */
  frame: label,
  /** With a template as `frame`: the bought frame that it is laid out on. */
  boughtFrame: label.optional(),
  motor: label,
  propeller: label,
  esc: label.optional(),
  battery: label.optional(),
  /** In place of `battery`. */
  cells: z
    .strictObject({
      cell: label,
      series: z.int().min(1).max(200),
      parallel: z.int().min(1).max(MOST_CELLS_IN_PARALLEL),
    })
    .optional(),
  equipment: z.array(label).max(64).optional(),
  /** All-up. */
  massKg: z.number().optional(),
  /** In parallel. */
  packs: z.int().optional(),
  payloadKg: z.number().optional(),
  radiusM: z.number().positive().optional(),
});

function designFrom(recipe: z.infer<typeof recipeSchema>, database: Database): Design {
  const { frame, esc, battery, cells, massKg, payloadKg, radiusM } = recipe;
  const part = <Kind extends PartKind>(kind: Kind, words: string): PartOfKind[Kind] & { id: string } => {
    const { id } = resolvePart(database, kind, words);
    return { ...(partOf(getPart(database, id)) as PartOfKind[Kind]), id };
  };
  const isBought =
    !FRAMES.some((template) => template.id === frame) &&
    (findPart(database, frame)?.kind === 'frame' ||
      findParts(database, { kind: 'frame', text: frame }).entries.length > 0);
  const boughtWords = isBought ? frame : recipe.boughtFrame;
  const bought = boughtWords === undefined ? undefined : part('frame', boughtWords);
  const template = findFrame(bought && isBought ? templateFor(bought) : frame);
  if (bought && radiusM) throw new InputError('wheelbase: a bought frame has its own; leave one of the two out');
  if (bought && !layoutsOn(bought).includes(template.id))
    throw new InputError(`frame: ${bought.name} has ${bought.arms} arms; use one of ${layoutsOn(bought).join(', ')}`);
  const pack = cells
    ? packOfCells(part('cell', cells.cell), cells.series, cells.parallel)
    : battery && part('battery', battery);
  if (!pack || (cells && battery)) throw new InputError('battery: give either a pack or a cell');
  const pair = { motor: part('motor', recipe.motor), propeller: part('propeller', recipe.propeller) };
  const benchRun = runOfPair(database, pair.motor.id, pair.propeller.id);
  const design = buildDesign({
    ...{ name: recipe.name ?? bought?.name ?? template.name, frame: template.id, payloadKg, radiusM },
    propulsor: { kind: 'electric', ...pair, esc: esc === undefined ? undefined : part('esc', esc), benchRun },
    battery: { ...pack, packsInParallel: recipe.packs },
  });
  const equipment = recipe.equipment?.map((words) => part('equipment', words));
  return holdFrame(parseDesign({ ...(bought ? withBoughtFrame(design, bought) : design), equipment, massKg }));
}

export const designsCommands = {
  'designs.list': command(z.object({ deleted: z.boolean().optional() }), ({ deleted }, { database }) =>
    designs.listDesigns(database, deleted),
  ),
  'designs.get': command(z.object({ id }), (input, { database }) => designs.openDesign(database, input.id)),
  /** A design on a template, from catalogue parts given by id or by words that fit only one. It is not saved. */
  'designs.build': command(recipeSchema, (recipe, { database }) => designFrom(recipe, database)),
  /** The design with a catalogue part put where it belongs. It is not saved. */
  'designs.withPart': command(z.object({ design: designSchema, partId: label }), ({ design, partId }, { database }) =>
    withPart(design, getPart(database, partId), (motor, propeller) => runOfPair(database, motor, propeller)),
  ),
  'designs.create': command(z.object({ design: designSchema }), ({ design }, { database }) =>
    designs.createDesign(database, design),
  ),
  'designs.save': command(z.object({ id, revision: z.int(), design: designSchema }), (input, { database }) =>
    designs.saveDesign(database, input),
  ),
  'designs.setColour': command(
    z.object({ id, colour: z.int().min(0).lt(designs.DESIGN_COLOURS) }),
    (input, { database }) => designs.setDesignColour(database, input.id, input.colour),
  ),
  'designs.setDeleted': command(z.object({ id, deleted: z.boolean() }), (input, { database }) =>
    designs.setDesignDeleted(database, input.id, input.deleted),
  ),
  'designs.emptyBin': command(z.object({}), (_input, { database }) => designs.emptyBin(database)),
};
