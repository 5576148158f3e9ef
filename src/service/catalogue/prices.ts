/** Prices are in the database, which a task cannot reach. These commands put them into a design on its way to one. */
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { designSchema, priceDesign, withCataloguePrices, type Design } from '../../core/design/index.ts';
import { findPart } from '../../store/catalogue-parts.ts';
import { autopilotsTasks } from '../autopilots/tasks.ts';
import { command, type CommandContext } from '../command.ts';
import { comparisonTasks } from '../comparison/tasks.ts';

/** Without a database there are no prices, and none is created. */
const priced = (design: Design, context: CommandContext): Design =>
  existsSync(context.databaseFile) ? withCataloguePrices(design, (id) => findPart(context.database, id)) : design;

export const priceCommands = {
  'catalogue.priceDesign': command(z.object({ design: designSchema }), ({ design }, { database }) =>
    priceDesign(design, (id) => findPart(database, id)),
  ),

  'autopilot.export': command(autopilotsTasks['autopilot.write'].input, ({ design, ...input }, context) =>
    context.runTask('autopilot.write', { ...input, design: input.target === 'bom' ? priced(design, context) : design }),
  ),

  'comparison.report': command(comparisonTasks['comparison.write'].input, ({ designs, ...input }, context) =>
    context.runTask('comparison.write', {
      ...input,
      designs: designs.map((one) => ({ ...one, design: priced(one.design, context) })),
    }),
  ),
};
