export interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

export function vitestCounts(json: string): Counts {
  const { numTotalTests, numPassedTests: passed, numFailedTests: failed } = JSON.parse(json);
  return { passed, failed, skipped: numTotalTests - passed - failed };
}

export function playwrightCounts(json: string): Counts {
  const { expected, unexpected, flaky, skipped } = JSON.parse(json).stats;
  return { passed: expected, failed: unexpected + flaky, skipped };
}

/** A stage that fails with no failed test, such as a linter or a file that does not load, counts as one failure. */
export function stageCounts(succeeded: boolean, tests: Counts = { passed: 0, failed: 0, skipped: 0 }): Counts {
  return { ...tests, failed: Math.max(tests.failed, succeeded ? 0 : 1) };
}

export const countsLine = (all: Counts[]): string =>
  (['passed', 'failed', 'skipped'] as const)
    .map((kind) => `${all.reduce((sum, counts) => sum + counts[kind], 0)} ${kind}`)
    .join(', ');
