import type { Benchmark } from './measure.ts';

export const propulsionBenchmarks: Benchmark[] = [];
