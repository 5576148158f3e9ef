import type { Benchmark } from './measure.ts';

export const tuningBenchmarks: Benchmark[] = [];
