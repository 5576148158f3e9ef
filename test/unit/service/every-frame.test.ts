import { expect, test } from 'vitest';
import { holdFrame, withFrame } from '../../../src/core/design/index.ts';
import { FRAMES } from '../../../src/core/structure/index.ts';
import { runTaskHere } from '../../../src/service/run-task.ts';
import { examples } from '../../support/odd-designs.ts';

/** What the Editor's pages and their sections ask for on opening. `every-screen.spec.ts` draws a share of the answers. */
const OPENING_TASKS = {
  'design.evaluate': {},
  'performance.report': {},
  'study.sensitivity': { metric: 'hoverTime' },
  'failures.overview': {},
  'failures.report': {},
  'failures.case': { failed: [1] },
  'failures.centreOfMass': { failed: [1] },
  'failures.wear': { pair: [1, 2] },
  'failures.reliability': {},
  'controllability.report': {},
  'controllability.curve': {},
  'controllability.sensitivity': {},
  'controllability.sections': {},
  'allocation.chosen': {},
  'allocation.leastPowerTrim': {},
  'tilt.report': {},
  'tilt.sweep': { points: 3 },
  'autopilot.write': { target: 'px4' },
  'tuning.report': {},
};

const run = (name, input) => runTaskHere(name, input, () => undefined);
const hasNaN = (value) =>
  typeof value === 'object' && value ? Object.values(value).some(hasNaN) : Number.isNaN(value);

test.each(FRAMES.map(({ id }) => id))('every page has its answers for the frame %s', async (frame) => {
  const design = holdFrame(withFrame(examples[1], frame));
  for (const [name, input] of Object.entries(OPENING_TASKS))
    expect(hasNaN(await run(name, { design, ...input })), name).toBe(false);

  const servo = { towards: [0.6, 0.8, 0], limitRad: 0.5, sideLimitRad: 0.4 };
  const gimballed = { ...design, rotors: design.rotors.map((rotor) => ({ ...rotor, servo })) };
  expect((await run('tilt.gimbals', { design: gimballed })).volumes.attainable).toBeGreaterThan(0);
});
