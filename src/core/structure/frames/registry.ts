import { InputError } from '../../common/index.ts';
import type { DesignRotor } from '../schema.ts';
import { CENTRAL, ring, rotorsAt, stacked, type FrameTemplate } from './template.ts';
import { VECTORED_FRAMES } from './vectored.ts';

const flat = (id: string, name: string, rotors: DesignRotor[]): FrameTemplate => ({ id, name, family: 'flat', rotors });
const coaxial = (id: string, name: string, rotors: DesignRotor[]): FrameTemplate => ({
  ...flat(id, name, rotors),
  family: 'coaxial',
});

/** Rotors are numbered clockwise. Where ArduPilot has the same frame, the spins are its own. */
export const FRAMES: readonly FrameTemplate[] = [
  flat('quad-x', 'Quad X', ring('NPNP', 45)),
  flat('quad-plus', 'Quad +', ring('PNPN', 0)),
  flat('quad-h', 'Quad H', ring('PNPN', 45)),
  flat('quad-stretched', 'Quad stretched X', rotorsAt('NPNP', [38, 142, -142, -38])),
  flat('quad-deadcat', 'Quad deadcat', rotorsAt('NPNP', [60, 139, -139, -60], [1, 0.88, 0.88, 1])),
  flat('hexa-x', 'Hexa X, PNPNPN', ring('PNPNPN', -30)),
  flat('hexa-plus', 'Hexa +, PNPNPN', ring('PNPNPN', 0)),
  flat('hexa-x-ppnnpn', 'Hexa X, PPNNPN', ring('PPNNPN', -30)),
  flat('hexa-plus-ppnnpn', 'Hexa +, PPNNPN', ring('PPNNPN', 0)),
  flat('octo-x', 'Octo X', ring('PNPNPNPN', 22.5)),
  flat('octo-plus', 'Octo +', ring('PNPNPNPN', 0)),
  flat('deca', 'Deca', ring('NPNPNPNPNP', 18)),
  flat('dodeca', 'Dodeca', ring('PNPNPNPNPNPN', 15)),
  coaxial('y6', 'Y6', stacked(ring('PPP', 60))),
  coaxial('x8', 'X8', stacked(ring('NPNP', 45))),
  coaxial('dodeca-coaxial', 'Dodeca, six coaxial pairs', stacked(ring('NPNPNP', 30))),
  coaxial('quad-central-coaxial', 'Quad with a central coaxial pair', [
    ...ring('NPNP', 45),
    ...stacked([{ positionM: [0, 0, 0], spin: 'cw', propulsor: CENTRAL }]),
  ]),
  ...VECTORED_FRAMES,
];

export function findFrame(id: string): FrameTemplate {
  const frame = FRAMES.find((candidate) => candidate.id === id);
  if (!frame)
    throw new InputError(`unknown frame "${id}": the frames are ${FRAMES.map((known) => known.id).join(', ')}`);
  return frame;
}
