import type { Benchmark } from './measure.ts';

export const catalogueBenchmarks: Benchmark[] = [];
