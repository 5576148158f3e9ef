import { z } from 'zod';
import { benchRunOf, partOf, type PartKind, type PartOfKind } from '../../core/parts/index.ts';
import { label } from '../../core/common/index.ts';
import { buildDesign, designSchema, holdFrame, parseDesign } from '../../core/design/index.ts';
import { findFrame } from '../../core/structure/index.ts';
import { runsOfPart } from '../../store/catalogue-runs.ts';
import * as designs from '../../store/designs.ts';
import { getPart, resolvePart } from '../catalogue/lookup.ts';
import { command } from '../command.ts';

export type { DesignEntry, SavedDesign } from '../../store/designs.ts';

const id = z.int().positive();
const recipeSchema = z.strictObject({
  name: label.optional(),
  frame: label,
  motor: label,
  propeller: label,
  esc: label.optional(),
  battery: label,
  /** In parallel. */
  packs: z.int().optional(),
  payloadKg: z.number().optional(),
  radiusM: z.number().positive().optional(),
});

export const designsCommands = {
  'designs.list': command(z.object({ deleted: z.boolean().optional() }), ({ deleted }, { database }) =>
    designs.listDesigns(database, deleted),
  ),
  'designs.get': command(z.object({ id }), (input, { database }) => designs.openDesign(database, input.id)),
  /** A design on a template, from catalogue parts given by id or by words that fit only one. It is not saved. */
  'designs.build': command(recipeSchema, ({ motor, propeller, esc, battery, packs, ...recipe }, { database }) => {
    const part = <Kind extends PartKind>(kind: Kind, words: string): PartOfKind[Kind] & { id: string } => {
      const { id } = resolvePart(database, kind, words);
      return { ...(partOf(getPart(database, id)) as PartOfKind[Kind]), id };
    };
    const pair = { motor: part('motor', motor), propeller: part('propeller', propeller) };
    const benchRun = benchRunOf(runsOfPart(database, pair.motor.id), pair.motor.id, pair.propeller.id);
    const design = parseDesign(
      buildDesign({
        ...recipe,
        name: recipe.name ?? findFrame(recipe.frame).name,
        propulsor: { kind: 'electric', ...pair, esc: esc === undefined ? undefined : part('esc', esc), benchRun },
        battery: { ...part('battery', battery), packsInParallel: packs },
      }),
    );
    return holdFrame(design);
  }),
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
