import type { Benchmark } from './measure.ts';

export const autopilotsBenchmarks: Benchmark[] = [];
