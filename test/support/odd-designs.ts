import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseDesign } from '../../src/core/design/schema.ts';
import { withFrame } from '../../src/core/design/lay-out.ts';
import { ringDesign } from './designs.ts';

const filesIn = (folder) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => fileURLToPath(new URL(folder + name, import.meta.url)));
const read = (file) => parseDesign(JSON.parse(readFileSync(file, 'utf8')));

/** Six ordinary designs whose figures tests may rely on: unlike the shipped ones, they do not follow the catalogue. */
export const exampleFiles = filesIn('../fixtures/designs/');
export const examples = exampleFiles.map(read);
/** Those that a new database starts with. */
export const shippedExamples = filesIn('../../examples/').map(read);

const placed = (design, place) => ({
  ...design,
  rotors: design.rotors.map((rotor, index) => ({ ...rotor, ...place(rotor, index) })),
});
const named = (designs) => Object.entries(designs).map(([name, design]) => ({ ...design, name }));
const hexa = ringDesign('PNPNPN');

/** Designs that are well formed and cannot fly. */
export const hopelessDesigns = named({
  'Too heavy': { ...hexa, massKg: 10 },
  'Too heavy, electric': { ...examples[2], payloads: [{ massKg: 40 }] },
  'One spin': ringDesign('PPPPPP'),
  'In a line': placed(hexa, (_, index) => ({ positionM: [0.1 * index - 0.25, 0, 0] })),
  'Two in one place': placed(ringDesign('PNPN'), (_, index) => index === 1 && { positionM: [0.275, 0, 0] }),
  'All in one place': placed(hexa, () => ({ positionM: [0, 0, 0] })),
  'Upside down': placed(hexa, () => ({ axis: [0, 0, 1] })),
  'No reaction torque': ringDesign('PNPN', { torqueRatioM: 0 }),
  'Three rotors': ringDesign('PNP'),
});

/** Designs at the edges of what flies. */
export const unusualDesigns = named({
  'Ideal hexacopter': hexa,
  'Sixteen rotors': ringDesign('PN'.repeat(8), { massKg: 4, armM: 0.5 }),
  Tricopter: withFrame(examples[1], 'tricopter'),
  Omnicopter: withFrame(examples[0], 'omnicopter'),
  'Tilting quad': withFrame(examples[1], 'quad-tilting'),
  'Fully actuated': withFrame(examples[1], 'hexa-fully-actuated'),
  'Central pair': withFrame(examples[2], 'quad-central-coaxial'),
});
