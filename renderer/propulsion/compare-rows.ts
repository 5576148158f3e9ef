import type { CompareGroup } from '../shared/comparison.ts';

export const propulsionGroups: CompareGroup[] = [];
