import { layoutOptionsSchema } from '../../../../src/core/studies/improve/layout.ts';
import type { Design } from '../../../../src/core/design/schema.ts';
import { Job } from '../../../shared/job.svelte.ts';

/** These outlive the tab, so that a proposal can be applied, looked at on another tab, and exchanged for the next. */
export const layoutJob = new Job('improve.layout');
export const propulsionJob = new Job('improve.propulsion');

export const settings = $state({ layout: layoutOptionsSchema.parse({}), minThrustToWeight: 2 });
/** The designs on which the jobs were last started, as `likenessOf` gives them. */
export const startedOn = $state({ layout: '', propulsion: '' });

/** Equal for designs that differ in their names alone, in whatever order their keys stand. */
export const likenessOf = (design: Design): string =>
  JSON.stringify({ ...design, name: '' }, (_key, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
