import { InputError } from '../../core/common/index.ts';
import { MOST_REPORTED } from '../../formats/report/report.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';

export function addReportCommand(cli: Cli): void {
  cli.program
    .command('report')
    .description('write one design, or several side by side, as an HTML file that prints to PDF')
    .argument('<design...>', `1 to ${MOST_REPORTED} design files`)
    .requiredOption('--out <file>', 'the HTML file to write')
    .action(async (files: string[], { out }: { out: string }) => {
      if (files.length > MOST_REPORTED)
        throw new InputError(`a report holds at most ${MOST_REPORTED} designs, not ${files.length}`);
      // With "--out *.json", a shell puts the first design here.
      if (!/\.html?$/i.test(out)) throw new InputError(`--out ${out}: the name must end in .html`);
      const designs = files.map((file, colour) => ({ design: readDesign(file), colour }));
      const { html } = await cli.call('comparison.report', { designs, units: cli.units });
      writeFile(out, html);
      cli.print({ file: out }, () => `Wrote ${out}.`);
    });
}
