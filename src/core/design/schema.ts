import { z } from 'zod';
import { allocatorChoiceSchema } from '../allocation/index.ts';
import { analysisSchema } from '../authority/index.ts';
import { autopilotSchema } from '../firmware/index.ts';
import { missionSchema } from '../flight/index.ts';
import { tuningSchema } from '../control/index.ts';
import { aircraftSchema, MOST_ROTORS } from '../structure/index.ts';
import { label, parseWith } from '../common/index.ts';
import { propulsorSchema } from '../parts/index.ts';
import { requirementsSchema } from './requirements-schema.ts';

export const designSchema = aircraftSchema
  .extend({
    analysis: analysisSchema.optional(),
    allocator: allocatorChoiceSchema.optional(),
    autopilot: autopilotSchema.optional(),
    tuning: tuningSchema.optional(),
    mission: missionSchema.optional(),
    requirements: requirementsSchema.optional(),
    /** By propulsor: what it was before the Editor changed it between real and ideal. No figure depends on it. */
    setAside: z.record(label, propulsorSchema).optional(),
  })
  .superRefine((design, context) => {
    const refuse = (path: (string | number)[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    const keys = Object.keys(design.propulsors);
    if (keys.length > MOST_ROTORS) refuse(['propulsors'], `must have at most ${MOST_ROTORS} entries`);
    design.rotors.forEach((rotor, index) => {
      if (keys.includes(rotor.propulsor)) return;
      refuse(['rotors', index, 'propulsor'], `"${rotor.propulsor}" is not among the propulsors (${keys.join(', ')})`);
    });
    if (design.massKg === undefined && !design.frame) {
      refuse(['massKg'], 'is missing; give it, or a "frame" to build the mass up from');
    }
    if (!design.battery && design.rotors.some(({ propulsor }) => design.propulsors[propulsor]?.kind === 'electric')) {
      refuse(['battery'], 'is missing; an electric propulsor needs one');
    }
  });

/** What the user typed: the content of a design file. */
export type Design = z.infer<typeof designSchema>;

/** Checks parsed JSON. Throws an `InputError` that names the faulty field. */
export function parseDesign(value: unknown): Design {
  return parseWith(designSchema, value);
}
