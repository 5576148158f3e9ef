import { parseBrief, type Brief } from '../../src/core/studies/index.ts';

const files = import.meta.glob<unknown>('../../examples/briefs/*.json', { import: 'default', eager: true });

export const EXAMPLE_BRIEFS: Brief[] = Object.values(files).map(parseBrief);
