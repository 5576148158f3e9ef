import { z } from 'zod';
import { backUp, restore } from '../../store/backups.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import { command } from '../command.ts';
import { VERSION } from '../paths.ts';

const preferenceFields = {
  theme: z.enum(['system', 'light', 'dark']),
  units: z.enum(['metric', 'imperial']),
  /** The ids of the designs on the Compare screen. */
  compared: z.array(z.int()).max(6),
  lastEdited: z.int().nullable(),
};
const preferencesSchema = z.object(preferenceFields);
export type Preferences = z.infer<typeof preferencesSchema>;

const DEFAULT_PREFERENCES: Preferences = { theme: 'system', units: 'metric', compared: [], lastEdited: null };

export const appCommands = {
  'app.describe': command(z.object({}), (_input, { databaseFile }) => ({ version: VERSION, databaseFile })),
  'app.takeNotices': command(z.object({}), (_input, { notices }) => notices.splice(0)),
  'preferences.get': command(z.object({}), (_input, { database }): Preferences => {
    return { ...DEFAULT_PREFERENCES, ...(readSetting(database, 'preferences') as Partial<Preferences>) };
  }),
  'preferences.set': command(preferencesSchema.partial(), (changes, { database }) =>
    writeSetting(database, 'preferences', { ...(readSetting(database, 'preferences') as object), ...changes }),
  ),
  'database.backUp': command(z.object({}), (_input, { database }) => ({
    base64: Buffer.from(backUp(database)).toString('base64'),
  })),
  'database.restore': command(z.object({ name: z.string(), base64: z.string() }), async ({ name, base64 }, context) => {
    context.closeDatabase();
    return { previous: await restore(context.databaseFile, { name, bytes: Buffer.from(base64, 'base64') }) };
  }),
};
