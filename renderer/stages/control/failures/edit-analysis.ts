import type { AnalysisSettings } from '../../../../src/core/authority/index.ts';
import type { Edit } from '../../../shared/page-props.ts';

/** Sets some of the design's `analysis` settings. `undefined` brings back a default. */
export const editAnalysis = (edit: Edit, changes: AnalysisSettings): void =>
  edit((draft) => void (draft.analysis = { ...draft.analysis, ...changes }));
