import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../core/common/index.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import { SITL_FIRMWARES, type SitlFirmware } from '../../core/simulation/index.ts';
import { checkProgram } from '../../sitl/program.ts';
import { userFolders } from '../paths.ts';

/** Not in the database, which travels in backups: a file from someone else must never name a program to start. */
const FILE = join(userFolders.config, 'firmware-programs.json');
const programsSchema = z.partialRecord(z.enum(SITL_FIRMWARES), z.string());
export type Programs = z.infer<typeof programsSchema>;

export function readPrograms(): Programs {
  try {
    return programsSchema.parse(JSON.parse(readFileSync(FILE, 'utf8')));
  } catch {
    return {};
  }
}

/** An empty path forgets the program. */
export function writeProgram(firmware: SitlFirmware, path: string): Programs {
  if (path && !isAbsolute(path)) throw new InputError('Give the program’s whole path.');
  if (path) checkProgram(path);
  const programs = { ...readPrograms(), [firmware]: path || undefined };
  mkdirSync(dirname(FILE), { recursive: true });
  writeFileSync(FILE, JSON.stringify(programs, null, 2));
  return programs;
}

export function programOf(firmware: SitlFirmware): string {
  const path = readPrograms()[firmware];
  if (path) return path;
  throw new InputError(
    `Name ${FIRMWARE_NAMES[firmware]}’s simulator program first: in the Editor, under Simulate, Real firmware, or with --program.`,
  );
}
