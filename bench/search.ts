import type { Benchmark } from './measure.ts';

export const searchBenchmarks: Benchmark[] = [];
