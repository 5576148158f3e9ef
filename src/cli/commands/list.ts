import { Argument } from 'commander';
import { ALLOCATORS } from '../../core/allocation/index.ts';
import type { OptionSpec } from '../../core/common/index.ts';
import { SCENARIOS } from '../../core/simulation/index.ts';
import { FRAMES } from '../../core/structure/index.ts';
import type { Cli } from '../cli.ts';
import { table } from '../table.ts';

const LISTS: Record<string, readonly { id: string; name: string; options?: readonly OptionSpec[] }[]> = {
  frames: FRAMES,
  allocators: ALLOCATORS,
  scenarios: SCENARIOS,
};

export function addListCommand(cli: Cli): void {
  cli.program
    .command('list')
    .description('list the frame templates, the allocators or the scenarios')
    .addArgument(new Argument('<what>').choices(Object.keys(LISTS)))
    .action((what: string) => {
      const entries = LISTS[what];
      const header = entries.some(({ options }) => options)
        ? ['Id', 'Name', 'Options for --set, with defaults']
        : ['Id', 'Name'];
      const rows = entries.map(({ id, name, options = [] }) =>
        [id, name, options.map((option) => `${option.key}=${option.default}`).join(' ')].slice(0, header.length),
      );
      cli.print(
        entries.map(({ id, name }) => ({ id, name })),
        () => table([header, ...rows]),
      );
    });
}
