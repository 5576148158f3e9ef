import type { Benchmark } from './measure.ts';

export const failuresBenchmarks: Benchmark[] = [];
