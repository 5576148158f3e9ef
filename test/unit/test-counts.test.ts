import { expect, test } from 'vitest';
import { countsLine, playwrightCounts, stageCounts, vitestCounts } from '../../scripts/project/test-counts.ts';

const unit = vitestCounts('{ "numTotalTests": 12, "numPassedTests": 9, "numFailedTests": 2 }');
const browser = playwrightCounts('{ "stats": { "expected": 5, "unexpected": 0, "flaky": 0, "skipped": 1 } }');

test("the last line of npm test adds up the runners' counts", () => {
  expect(countsLine([stageCounts(false, unit), stageCounts(true, browser), stageCounts(true)])).toBe(
    '14 passed, 2 failed, 2 skipped',
  );
});

test('a stage that fails with no failed test is not lost from it', () => {
  expect(countsLine([stageCounts(false), stageCounts(false, browser)])).toBe('5 passed, 2 failed, 1 skipped');
});
