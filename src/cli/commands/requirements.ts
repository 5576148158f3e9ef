import { requirementColumns, requirementsVerdict } from '../../present/design/requirements.ts';
import type { Cli } from '../cli.ts';
import { readDesign } from '../files.ts';
import { paragraphs } from '../table.ts';
import { columnTable } from '../text/columns.ts';

const MISSED = 1;
const HOW_TO_ADD = 'Add some under "requirements", such as {"minHoverTimeMin": 20}, or on the Overview.';

export function addRequirementsCommand(cli: Cli): void {
  cli.program
    .command('requirements')
    .description('check a design against the requirements that it holds')
    .argument('<design>', 'a design file')
    .option('--strict', `exit with ${MISSED} if one is missed`)
    .action(async (path: string, { strict }: { strict?: boolean }) => {
      const design = readDesign(path);
      const checks = await cli.call('design.requirements', { design });
      cli.print(checks, () =>
        paragraphs(
          `${design.name}\n${requirementsVerdict(checks)}`,
          checks.length > 0 ? columnTable(requirementColumns(cli.units), checks) : HOW_TO_ADD,
        ),
      );
      if (strict && checks.some(({ met }) => !met)) process.exitCode = MISSED;
    });
}
