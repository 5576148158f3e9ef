import type { Brief } from '../../src/core/studies/index.ts';
import { describeBrief } from '../../src/present/search/wording.ts';
import { EXAMPLE_BRIEFS } from './examples.ts';

/** The name of a brief once a limit of it is given up. Empty, to be described afresh, unless the user chose it. */
export function nameAfterEasing(brief: Brief): string {
  const given = [describeBrief(brief), describeBrief(brief, 'imperial'), ...EXAMPLE_BRIEFS.map(({ name }) => name)];
  return given.includes(brief.name) ? '' : `${brief.name.replace(/, eased$/, '').slice(0, 190)}, eased`;
}
