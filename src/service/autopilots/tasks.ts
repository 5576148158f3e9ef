import { z } from 'zod';
import { at, InputError, label } from '../../core/common/index.ts';
import { EXPORT_TARGETS } from '../../core/firmware/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { checkVehicle } from '../../formats/autopilots/check.ts';
import { exportVehicle, type Export } from '../../formats/autopilots/export.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { task } from '../task.ts';

/** Pasted text, or a file's bytes. */
const fileSchema = z.union([
  z.object({ name: label, text: z.string() }),
  z.object({ name: label, base64: z.base64() }),
]);

export const autopilotsTasks = {
  /** A target's refusal is an answer, not a fault: the screen shows it in the export's place. */
  'autopilot.write': task(
    z.object({ design: designSchema, target: z.enum(EXPORT_TARGETS) }),
    ({ design, target }): ({ ok: true } & Export) | { ok: false; reason: string } => {
      const vehicle = resolveVehicle(design);
      try {
        return { ok: true, ...exportVehicle(vehicle, target) };
      } catch (error) {
        if (error instanceof InputError) return { ok: false, reason: error.message };
        throw error;
      }
    },
  ),

  'autopilot.check': task(
    z.object({ design: designSchema, files: z.array(fileSchema).min(1).max(8) }),
    ({ design, files }) => {
      const vehicle = resolveVehicle(design);
      const texts = files.map((file) =>
        'text' in file
          ? file
          : { name: file.name, text: at(file.name, () => decodeText(Buffer.from(file.base64, 'base64')).text) },
      );
      return at(files.map(({ name }) => name).join(', '), () => checkVehicle(vehicle, texts));
    },
  ),
};
