import { holdFrame, requirementsIn, type Design } from '../../core/design/index.ts';
import { nameOf, type Catalogue, type Entry } from '../../core/parts/index.ts';
import { findFrame } from '../../core/structure/index.ts';
import {
  assemble,
  batteryOf,
  entryOf,
  estimatedFigures,
  packEntryOf,
  propulsorOf,
  type Brief,
  type Choice,
  type Finalist,
  type KeyFigure,
  type PackChoice,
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
    maxThrottle: choice.maxThrottle,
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

/** Such as "2 × Tattu 16000mAh 6S, in series". */
function wiringOf(pack: Entry<'battery' | 'cell'>, { series, parallel }: PackChoice): string {
  const counted = `${series * parallel} × ${nameOf(pack)}`;
  if (pack.kind === 'cell') return `${counted}, built into one ${series}S${parallel}P pack`;
  if (series > 1 && parallel > 1) return `${counted}, ${series} in series and ${parallel} in parallel`;
  return series * parallel === 1 ? nameOf(pack) : `${counted}, in ${series > 1 ? 'series' : 'parallel'}`;
}

export function describeChoice(parts: Catalogue, { frame, propulsors, battery }: Choice): ChoiceInWords {
  const pack = packEntryOf(parts, battery.id);
  const { cellsInSeries, capacityAh, packsInSeries = 1, packsInParallel = 1, chemistry } = batteryOf(parts, battery);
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
      summary: `${cellsInSeries * packsInSeries}S ${Number((capacityAh * packsInParallel).toPrecision(3))} Ah${chemistry === 'li-ion' ? ' Li-ion' : ''}`,
      packs: wiringOf(pack, battery),
    },
    estimated: [...new Set([...entries.flat(), pack].flatMap(estimatedNames))],
  };
}
