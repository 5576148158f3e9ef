import { Analyses } from '../../../design/index.ts';
import type { Preparer } from '../../../propulsion/index.ts';
import { resolveVehicle } from '../../../vehicle/index.ts';
import type { Scores } from '../axes.ts';
import type { Brief } from '../brief.ts';
import { assemble, type Choice } from '../choice.ts';
import type { Dynamics } from './doc-bound.ts';
import type { FrameGeometry } from './frame-geometry.ts';
import type { PropulsorOption } from './propulsor-options.ts';
import type { Pack, VoltageClass } from './voltage-classes.ts';

/** One choice of frame and parts, whose design has not been built. */
export interface Candidate {
  frame: FrameGeometry;
  /** One for each of the frame's groups. */
  propulsors: PropulsorOption[];
  pack: Pack;
  voltageClass: VoltageClass;
  /** Once it has passed the screening, `doc`, `efficiency`, `worstAcai` and the flight's may be too good, never too bad. */
  scores: Scores;
  /** For a quick bound on the DOC; null where the rotors' shares are unequal. */
  dynamics: (() => Dynamics) | null;
}

export const choiceOf = ({ frame, propulsors, pack, voltageClass: { cap } }: Candidate): Choice => ({
  frame: frame.id,
  propulsors: propulsors.map(({ choice }) => choice),
  battery: pack.choice,
  ...(cap && { maxThrottle: cap }),
});

/** Hands back what is already prepared. */
export const preparerFor = ({ propulsors, pack }: Candidate): Preparer => ({
  model: (propulsor) => (propulsor === propulsors[0].propulsor ? propulsors[0] : propulsors[1]).model,
  battery: () => pack.model,
});

/** Builds its design, for the full model. */
export function analysesOf(brief: Brief, candidate: Candidate): Analyses {
  const { frame, pack, scores, voltageClass } = candidate;
  const preparer = preparerFor(candidate);
  const propulsors = candidate.propulsors.map(({ propulsor }) => propulsor);
  const build = {
    name: '',
    frame: frame.id,
    propulsors,
    battery: pack.battery,
    payloadKg: scores.payloadKg,
    maxThrottle: voltageClass.cap,
  };
  return new Analyses(resolveVehicle(assemble(brief, build, preparer), {}, preparer));
}
