import { z } from 'zod';
import { designSchema } from '../../core/vehicle/design.ts';
import * as designs from '../../store/designs.ts';
import { command } from '../command.ts';

export type { DesignEntry, SavedDesign } from '../../store/designs.ts';

const id = z.int().positive();

export const designsCommands = {
  'designs.list': command(z.object({ deleted: z.boolean().optional() }), ({ deleted }, { database }) =>
    designs.listDesigns(database, deleted),
  ),
  'designs.get': command(z.object({ id }), (input, { database }) => designs.getDesign(database, input.id)),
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
