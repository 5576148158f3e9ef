import { z } from 'zod';
import { choicesSchema } from '../../formats/file-contents.ts';
import { readImport, type ImportFile } from '../../formats/import.ts';
import { task } from '../task.ts';

const fileSchema = z.object({ name: z.string().max(1000), base64: z.string() });

export const readInputSchema = z.object({
  file: fileSchema,
  /** Files given at the same time, such as the Lua script that belongs with a parameter dump. */
  companions: z.array(fileSchema).max(8).default([]),
  choices: choicesSchema.default({}),
});

const decoded = ({ name, base64 }: z.infer<typeof fileSchema>): ImportFile => ({
  name,
  bytes: Buffer.from(base64, 'base64'),
});

export const catalogueTasks = {
  'import.read': task(readInputSchema, ({ file, choices, companions }) =>
    readImport(decoded(file), choices, companions.map(decoded)),
  ),
};
