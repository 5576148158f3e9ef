import { layoutOptionsSchema } from '../../../../src/core/studies/index.ts';
import type { Design } from '../../../../src/core/design/index.ts';
import type { NamedScores } from '../../../../src/present/search/improve-wording.ts';
import type { ScoreColumn } from '../../../../src/present/search/scores.ts';
import { Job } from '../../../shared/job.svelte.ts';
import type { Column } from '../../../shared/table.ts';
import type { Edit } from '../../../shared/page-props.ts';
import { fingerprintOf, replaceDesign } from '../../../editor/edits.ts';

/** These outlive the page, so that a proposal can be applied, looked at on another page, and exchanged for the next. */
export const layoutJob = new Job('improve.layout');
export const propulsionJob = new Job('improve.propulsion');

export const settings = $state({ layout: layoutOptionsSchema.parse({}), minThrustToWeight: 2 });
/** The designs on which the jobs were last started, as `likenessOf` gives them. */
export const startedOn = $state({ layout: '', propulsion: '' });

/** Equal for designs that differ in their names alone, in whatever order their keys stand. */
export const likenessOf = (design: Design): string => fingerprintOf({ ...design, name: '' });

/** The design keeps its name. */
export const applyDesign = (edit: Edit, offered: Design): void =>
  edit((draft) => replaceDesign(draft, { ...offered, name: draft.name }));

export const namedColumns = <Scores>(header: string, columns: ScoreColumn<Scores>[]): Column<NamedScores<Scores>>[] => [
  { header, text: ({ name }) => name },
  ...columns.map((column) => ({ ...column, value: ({ scores }: NamedScores<Scores>) => column.value(scores) })),
];
