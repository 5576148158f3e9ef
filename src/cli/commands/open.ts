import { wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';

export function addOpenCommand(cli: Cli): void {
  cli.program
    .command('open', { isDefault: true })
    .description('open the app (the default)')
    .option('--no-window', 'only serve the app, and print its address')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', wholeNumberBetween(1, 65_535))
    .allowExcessArguments()
    .action(async ({ window, port }: { window: boolean; port?: number }, { args }) => {
      if (args.length > 0) cli.program.error(`error: unknown command '${args[0]}'; see rotorsmith --help`);
      const { openInBrowser } = await import('../../desktop/open-in-browser.ts');
      await openInBrowser({
        databaseFile: cli.program.opts().db,
        port,
        window,
        announce: (url, fallback) =>
          cli.print({ url }, () =>
            fallback ? `${fallback} Ctrl+C stops Rotorsmith.\n${url}` : `Rotorsmith is open at ${url}`,
          ),
      });
    });
}
