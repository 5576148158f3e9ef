// The pictures of docs/scores.md, docs/failures.md, docs/tilt.md and docs/simulation.md.
import { readFileSync } from 'node:fs';
import { inProject, inStudio } from './studio.ts';

const [QUAD, HEXA, OCTO] = [2, 3, 5];
const TALL_ENOUGH_NOT_TO_SCROLL = 1700;

await inStudio(TALL_ENOUGH_NOT_TO_SCROLL, async ({ page, call, open, card, save }) => {
  const firstCard = page.getByRole('tabpanel').locator('section').first();
  const section = (name: string): Promise<void> => page.getByRole('radio', { name }).check();
  const stopFirstRotor = (): Promise<void> =>
    page
      .getByRole('button', { name: /^Rotor 1\b/ })
      .first()
      .click();

  await open(`editor/${OCTO}/controllability`);
  await save('axis-margins', firstCard);
  await section('DOC explained');
  await save('doc-curve', card('DOC against recovery time'));
  await section('What to change');
  await save('sensitivity', card('Which change helps most'));
  await section('What it can make');
  await stopFirstRotor();
  await save('attainable-set', card('Roll against pitch'), card('Thrust against yaw'));
  await save('recovery-region', card('Recovery region'));
  await open(`editor/${HEXA}/controllability`);
  await stopFirstRotor();
  await save('acai-on-the-edge', card('Roll against pitch'));

  await open(`editor/${HEXA}/failures`);
  await stopFirstRotor();
  await save('failures-tab', firstCard);
  await open(`editor/${OCTO}/failures`);
  await save('failure-pairs', card('Several at once'));
  await section('Reliability');
  await save('failure-chances', card('Chances per flight'));
  await stopFirstRotor();
  await section('Margins');
  await save('failure-margins', card('Payload'), card('Battery voltage'), card('Centre of mass'));
  await open(`editor/${HEXA}/failures`);
  await section('Wear');
  await save('failure-wear', card('Health of each rotor'), card('Two rotors wearing together'));

  await call('preferences.set', { compared: [QUAD, HEXA, OCTO] });
  await open('compare/simulations');
  await page.getByRole('button', { name: 'Simulate', exact: true }).click();
  await card('Ranking').waitFor();
  await save('simulation', card('Ranking'), card('Replay'));

  await open(`editor/${HEXA}/tilt`);
  await page.getByLabel('Cant', { exact: true }).fill('25');
  await page.keyboard.press('Enter');
  await save('tilt-tab', firstCard);
  await save('tilt-sweep', card('Yaw authority'), card('Side force while level'));
  const design: unknown = JSON.parse(readFileSync(inProject('examples/tilt/gimballed-quad.json'), 'utf8'));
  const { id } = (await call('designs.create', { design })) as { id: number };
  await open(`editor/${id}/tilt`);
  await section('Gimbals');
  await save('tilt-gimbals', card('What the gimbals alone can do'));
});
