import type { Benchmark } from './measure.ts';

export const allocationBenchmarks: Benchmark[] = [];
