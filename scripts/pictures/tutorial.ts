// Follows docs/tutorial.md step by step, and saves its pictures and the README's.
import { inProject, inStudio } from './studio.ts';

await inStudio(820, async ({ page, open, save }) => {
  const window = page.locator('body');
  const dialog = page.getByRole('dialog');
  const press = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).first().click();
  async function enter(label: string, text: string): Promise<void> {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  }

  await open('editor/3/failures');
  await page
    .getByRole('button', { name: /^Rotor 1\b/ })
    .first()
    .click();
  await save('editor', window);

  await open('search');
  await enter('Payload', '2');
  await page.getByLabel('Must survive').selectOption('Any one motor stopping');
  await press('Search');
  await page.getByText(/candidates meet the brief, ranked by DOC/).waitFor();
  await save('tutorial-search', window);
  await press('Open in the Editor');
  await page.getByRole('tab', { name: 'Autopilot' }).click();
  await page.getByRole('checkbox', { name: 'Remove a failed motor' }).check();
  await save('tutorial-px4', window);

  await press('Open or import');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose files' }).click(),
  ]);
  await chooser.setFiles(inProject('examples/imports/hexacopter.param'));
  await page.getByRole('button', { name: 'Import and open' }).waitFor();
  await save('tutorial-import', dialog);

  await open('designs');
  await press('New design');
  await page.getByRole('radio', { name: 'Quad deadcat' }).check();
  await page.getByLabel('Parts to start from').selectOption({ index: 0 });
  await press('Create');
  await press('Measure mine');
  await enter('Front right to front left', '220');
  await enter('Rear right to rear left', '170');
  await enter('Front right to rear right', '142');
  await enter('Front right to rear left', '240');
  await enter('Behind the front motors', '80');
  await dialog.getByLabel('Spin', { exact: true }).selectOption({ label: 'Props out' });
  await save('tutorial-measure', dialog);
  await press('Use it and export');
  await page.getByRole('radio', { name: 'Betaflight' }).check();
  await save('tutorial-betaflight', window);
});
