import { expect, test } from 'vitest';
import { evaluate } from '../../../src/library/index.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples, hopelessDesigns, shippedExamples } from '../../support/odd-designs.ts';

const numbersIn = (value) =>
  typeof value === 'object' && value
    ? Object.values(value).flatMap(numbersIn)
    : typeof value === 'number'
      ? [value]
      : [];

test.each(hopelessDesigns.map((design) => [design.name, design]))('%s: a plain verdict and its cause', (_, design) => {
  const report = evaluate(design, { failures: 2 });
  expect(report).toMatchObject({ controllable: false, doc: { value: 0 } });
  expect(report.acai).toBeLessThanOrEqual(0);
  expect(report.summary).toMatch(/^Cannot hold (a hover|its heading)$/);
  expect(report.warnings.some(({ severity }) => severity === 'danger')).toBe(true);
  expect(numbersIn(report).filter((number) => !Number.isFinite(number))).toEqual([]);
  expect(JSON.stringify(report)).not.toMatch(/NaN|Infinity|undefined/);
});

test('two rotors in one place, on a vehicle with enough others, still fly', () => {
  const design = ringDesign('PNPNPNPN');
  design.rotors[1].positionM = design.rotors[0].positionM;
  expect(evaluate(design).controllable).toBe(true);
});

test('a value that does not exist is null, and a warning says why', () => {
  const { hover, warnings } = evaluate(ringDesign('PNPNPN'));
  expect(hover).toMatchObject({ timeMin: null, powerW: null });
  expect(warnings.map(({ code }) => code)).toContain('ideal-propulsors');
});

test.each(shippedExamples.map((design) => [design.name, design]))(
  'the example %s flies within every limit',
  (_, design) => {
    const { controllable, hover, thrustToWeight, warnings } = evaluate(design);
    expect(controllable).toBe(true);
    expect(hover.timeMin).toBeGreaterThan(5);
    expect(thrustToWeight).toBeGreaterThan(2);
    expect(warnings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  },
);

test('the library refuses a misspelt option', () => {
  expect(() => evaluate(examples[0], { step: 3 })).toThrow('unknown field "step"');
});
