import type { StudyFigures } from '../../core/studies/index.ts';
import type { Wording } from '../wording.ts';

export const STUDY_WARNINGS: Wording<StudyFigures> = {
  'figure-alone': ({ key, instead }) =>
    `Only ${key} changes: the part keeps its mass and its other figures. To have those follow, vary ${instead}.`,
  'figure-overridden': ({ key, by }) => `The design states ${by}, which stays the same whatever ${key} is.`,
};
