import { existsSync } from 'node:fs';
import { InputError } from '../../core/common/index.ts';
import type { Cli } from '../cli.ts';
import { readBytes, writeFile } from '../files.ts';

const MOST_BACKUP_MB = 200;

function checkBackupSize(byteCount: number): void {
  if (byteCount > MOST_BACKUP_MB * 1e6) throw new InputError(`is larger than the limit of ${MOST_BACKUP_MB} MB`);
}

export function addDatabaseCommands(cli: Cli): void {
  cli.program
    .command('backup')
    .description('copy your designs, parts and searches into one new file')
    .argument('<file>')
    .action(async (file: string) => {
      if (existsSync(file)) throw new InputError(`${file}: exists already; choose a new name`);
      const { base64 } = await cli.call('database.backUp', {});
      writeFile(file, Buffer.from(base64, 'base64'));
      cli.print({ file }, () => `Backed up to ${file}.`);
    });

  cli.program
    .command('restore')
    .description('replace the database with a backup, keeping the present one beside it')
    .argument('<file>')
    .action(async (file: string) => {
      const base64 = Buffer.from(readBytes(file, checkBackupSize)).toString('base64');
      const result = await cli.call('database.restore', { name: file, base64 });
      cli.print(
        result,
        () => `Restored ${file}.${result.previous ? ` The database as it was is in ${result.previous}.` : ''}`,
      );
    });
}
