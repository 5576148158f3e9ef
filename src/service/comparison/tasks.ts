import { z } from 'zod';
import { curvesOf } from '../../present/comparison/charts.ts';
import { ROW_GROUPS } from '../../present/comparison/groups.ts';
import { Analyses, designSchema } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { MOST_REPORTED, writeReport } from '../../formats/report/report.ts';
import { VERSION } from '../paths.ts';
import { task } from '../task.ts';

const units = z.enum(['metric', 'imperial']).default('metric');

export const comparisonTasks = {
  'comparison.outline': task(z.object({}), () =>
    ROW_GROUPS.map(({ rows, ...group }) => ({ ...group, rows: rows.map(({ label, help }) => ({ label, help })) })),
  ),

  /** `group` is a title from the outline. */
  'comparison.cells': task(
    z.object({ design: designSchema, group: z.enum(ROW_GROUPS.map(({ title }) => title)), units }),
    (input) => {
      const analyses = new Analyses(resolveVehicle(input.design));
      const rows = ROW_GROUPS.flatMap(({ title, rows }) => (title === input.group ? rows : []));
      return rows.map((row) => row.cell(analyses, input.units));
    },
  ),

  'comparison.curves': task(z.object({ design: designSchema }), ({ design }) => curvesOf(resolveVehicle(design))),

  'comparison.write': task(
    z.object({
      designs: z
        .array(z.object({ design: designSchema, colour: z.int().min(0) }))
        .min(1)
        .max(MOST_REPORTED),
      units,
    }),
    (input) => ({
      html: writeReport(
        input.designs.map(({ design, colour }) => ({ vehicle: resolveVehicle(design), colour })),
        { units: input.units, origin: `Rotorsmith ${VERSION}, ${new Date().toISOString().slice(0, 10)}` },
      ),
    }),
  ),
};
