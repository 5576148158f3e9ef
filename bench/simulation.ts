import type { Benchmark } from './measure.ts';

export const simulationBenchmarks: Benchmark[] = [];
