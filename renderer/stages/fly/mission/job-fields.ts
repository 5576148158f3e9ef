import { JOB_BOUNDS, PROFILE_TEMPLATES, type JobFigure, type ProfileJob } from '../../../../src/core/flight/index.ts';
import { jobFigureWords } from '../../../../src/present/missions/figures.ts';
import type { FieldSpecs } from '../../../shared/fields.ts';

/** The figures that a job's template asks for. */
export const jobFields = ({ id }: ProfileJob): FieldSpecs<ProfileJob> =>
  Object.fromEntries(
    (Object.keys(PROFILE_TEMPLATES[id].defaults) as JobFigure[]).map((key) => {
      const [min, max] = JOB_BOUNDS[key];
      return [key, { ...jobFigureWords(id, key), min, max, integer: key === 'stops' }];
    }),
  );
