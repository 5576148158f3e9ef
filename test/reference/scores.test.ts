import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { referenceCases } from '../support/designs.ts';

const within = (value, expected, what) => expect(Math.abs(value - expected), what).toBeLessThanOrEqual(1e-6);

test('the command line gives the independently computed scores of all 25 designs', () => {
  const { write, json } = workspace();
  const files = referenceCases.map(({ design }, index) => write(`${index}.json`, design));
  const reports = json('evaluate', ...files, '--failures', '2');
  expect(reports).toHaveLength(25);
  referenceCases.forEach(({ design: { name }, acai, failures, efficiency, doc }, index) => {
    const report = reports[index];
    expect(report).toMatchObject({ name, controllable: acai > 0, doc: { recoveryTimeS: 0.1, steps: 16 } });
    within(report.acai, acai, name);
    for (const { rotors, acai: expected } of failures) {
      within(report.failures.find((failure) => `${failure.rotors}` === `${rotors}`).acai, expected, name);
    }
    for (const [share, expected] of Object.entries(efficiency)) {
      if (expected === null) expect(report.efficiency[share], name).toBeNull();
      else within(report.efficiency[share], expected, `${name} ${share}`);
    }
    for (const { recoveryTimeS, steps, value } of doc) {
      if (recoveryTimeS === 0.1 && steps === 16) within(report.doc.value, value, name);
    }
  });
});
