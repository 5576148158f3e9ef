import { readFileSync } from 'node:fs';
import { buildIfStale } from '../../scripts/project/build-steps.ts';

/** Builds what the chosen test files need, so that a test of core alone starts at once. */
export default async function setup({ vitest }) {
  const sources = vitest.state.getPaths().map((path) => readFileSync(path, 'utf8'));
  const isMentioned = (text) => sources.some((source) => source.includes(text));
  if (isMentioned('support/cli.ts')) await buildIfStale(['service']);
  if (isMentioned('service/handler.ts')) await buildIfStale(['window']);
}
