import type { CompareGroup } from '../shared/comparison.ts';

export const failuresGroups: CompareGroup[] = [];
