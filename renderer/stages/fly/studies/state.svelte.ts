import type { MetricId } from '../../../../src/core/design/index.ts';
import type { ReadyStudyId, Variation } from '../../../../src/core/studies/index.ts';
import type { StudyView } from '../../../../src/present/studies/plot.ts';

export type StudyChoice = ReadyStudyId | 'sensitivity' | 'own';

/** What the page shows for one design. The ranges are kept, so that applying a point does not move the chart. */
export class StudySettings {
  choice = $state<StudyChoice>('own');
  vary = $state.raw<Variation[]>([]);
  metric = $state<MetricId>('hoverTime');
  view = $state<StudyView>('carpet');
}

/** By the design's id. They outlive the page. */
export const STUDY_SETTINGS: Partial<Record<number, StudySettings>> = {};
