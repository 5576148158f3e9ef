import { holdFrame, requirementsIn, type Design } from '../../core/design/index.ts';
import { nameOf, type Catalogue, type Entry } from '../../core/parts/index.ts';
import { findFrame } from '../../core/structure/index.ts';
import {
  assemble,
  batteryOf,
  entryOf,
  estimatedFigures,
  propulsorOf,
  type Brief,
  type Choice,
  type Finalist,
  type KeyFigure,
} from '../../core/studies/index.ts';

const FIGURE_NAMES: Record<KeyFigure, string> = {
  massKg: 'mass',
  resistanceOhm: 'resistance',
  noLoadCurrentA: 'no-load current',
  maxCurrentA: 'current limit',
  ct: 'thrust coefficient',
  cp: 'power coefficient',
};

/** Such as "motor resistance". */
const estimatedNames = (entry: Entry): string[] =>
  estimatedFigures(entry).map((figure) => `${entry.kind === 'esc' ? 'ESC' : entry.kind} ${FIGURE_NAMES[figure]}`);

/** A finalist's design, named after its parts. */
export function designOf(
  brief: Brief,
  parts: Catalogue,
  { choice, scores }: Pick<Finalist, 'choice' | 'scores'>,
): Design {
  const { frame, propulsors, battery } = describeChoice(parts, choice);
  const design = assemble(brief, {
    name: `${frame}, ${propulsors.map(({ motor }) => motor).join(' and ')}, ${battery.summary}`.slice(0, 200),
    frame: choice.frame,
    propulsors: choice.propulsors.map((propulsor) => propulsorOf(parts, propulsor)),
    battery: batteryOf(parts, choice.battery),
    payloadKg: scores.payloadKg,
  });
  return holdFrame({ ...design, requirements: requirementsIn(brief) });
}

export interface ChoiceInWords {
  frame: string;
  propulsors: { motor: string; propeller: string; esc: string; tested: boolean }[];
  battery: { summary: string; packs: string };
  /** The key figures that are estimates. */
  estimated: string[];
}

export function describeChoice(parts: Catalogue, { frame, propulsors, battery }: Choice): ChoiceInWords {
  const pack = entryOf(parts.batteries, battery.id);
  const { cellsInSeries, capacityAh } = pack.figures;
  const count = battery.series * battery.parallel;
  const entries = propulsors.map(({ motor, propeller, esc }) => [
    entryOf(parts.motors, motor),
    entryOf(parts.propellers, propeller),
    ...(esc === '' ? [] : [entryOf(parts.escs, esc)]),
  ]);
  return {
    frame: findFrame(frame).name.replace(', PNPNPN', ''),
    propulsors: entries.map(([motor, propeller, esc]) => ({
      motor: nameOf(motor),
      propeller: nameOf(propeller),
      esc: esc ? nameOf(esc) : 'Part of the drive',
      tested: parts.benchRuns.some((run) => run.motorId === motor.id && run.propellerId === propeller.id),
    })),
    battery: {
      summary: `${cellsInSeries * battery.series}S ${Number((capacityAh * battery.parallel).toPrecision(3))} Ah`,
      packs: `${count > 1 ? `${count} × ` : ''}${nameOf(pack)}`,
    },
    estimated: [...new Set([...entries.flat(), pack].flatMap(estimatedNames))],
  };
}
