import { parseDesign, type Design } from '../core/design/index.ts';
import { resolveVehicle } from '../core/vehicle/index.ts';
import { opensAsJson, parseJson } from './json.ts';

/** Whether the text claims to be a design file, sound or not. */
export const looksLikeDesignFile = (text: string): boolean =>
  opensAsJson(text) && /"rotorsmith-design"|"rotors"\s*:/.test(text);

/** Reads a design, and refuses one that resolves to no vehicle. */
export function readDesignFile(text: string): Design {
  const design = parseDesign(parseJson(text));
  resolveVehicle(design);
  return design;
}
