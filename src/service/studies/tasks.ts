import { z } from 'zod';
import { designSchema, METRIC_IDS } from '../../core/design/index.ts';
import { studyPoints, uncertaintyOf, type StudyPlan } from '../../core/studies/index.ts';
import { wordReport } from '../../present/design/summary.ts';
import { job, task } from '../task.ts';

// A plan comes from `study.run`, which has checked it.
const plan = z.custom<StudyPlan>((value) => Array.isArray((value as StudyPlan | null)?.axes), 'must be a plan');

export const studyTasks = {
  'study.points': job(z.object({ plan, indices: z.array(z.int().min(0)), reports: z.boolean() }), (input) =>
    studyPoints(input.plan, input.indices, input.reports).map((point) =>
      point.report ? { ...point, report: wordReport(point.report) } : point,
    ),
  ),
  'study.sensitivity': task(z.object({ design: designSchema, metric: z.enum(METRIC_IDS) }), ({ design, metric }) =>
    uncertaintyOf(design, metric),
  ),
};
