// Does one write in a process of its own, and kills that process after part of the write has reached the file.
import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { createService } from '../../../src/service/service.ts';
import { openDatabase } from '../../../src/store/database.ts';
import { shippedMigrations } from '../../../src/store/migrations.ts';

const [work, databaseFile, inputFile] = process.argv.slice(2);

const TRIGGERS = {
  save: 'AFTER UPDATE ON designs',
  import: 'AFTER INSERT ON catalogue_parts WHEN (SELECT total_changes()) > 1500',
};

// The product's first statement on a connection is where the trap is set.
const { prepare } = Sqlite.prototype;
const armed = new WeakSet();
Sqlite.prototype.prepare = function (sql) {
  if (!armed.has(this)) {
    armed.add(this);
    this.function('die', () => process.kill(process.pid, 'SIGKILL'));
    // With so small a cache, changed pages spill into the file long before the commit.
    this.exec('PRAGMA cache_size = 2');
    if (TRIGGERS[work])
      this.exec(
        `CREATE TEMP TRIGGER trap ${TRIGGERS[work]} BEGIN SELECT count(length(document)) FROM designs; SELECT die(); END`,
      );
  }
  return prepare.call(this, sql);
};

const { call } = createService({ databaseFile, inlineTasks: true });
if (work === 'save') {
  const { revision, design } = await call('designs.get', { id: 1 });
  await call('designs.save', { id: 1, revision, design: { ...design, notes: 'x'.repeat(20_000) } });
} else if (work === 'import') {
  await call('import.run', { file: { name: 'motors.csv', base64: readFileSync(inputFile, 'base64') } });
} else {
  const sql = "UPDATE catalogue_parts SET id = id || '-moved'; DROP TABLE designs; SELECT die();";
  openDatabase(databaseFile, [...shippedMigrations(), { version: 900, sql }]);
}
