import { benchRunOf } from '../../parts/bench-runs.ts';
import { nameOf, partOf, type Catalogue, type Entry } from '../../parts/entry.ts';
import { InputError } from '../../common/errors.ts';
import type { Battery, ElectricPropulsor } from '../../parts/schema.ts';
import type { Preparer } from '../../propulsion/powertrain.ts';
import type { Design } from '../../design/schema.ts';
import { buildDesign } from '../../design/lay-out.ts';
import { findFrame } from '../../structure/frames/registry.ts';
import { resolveVehicle } from '../../vehicle/vehicle.ts';
import type { Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import { hubCentre } from './screening/frame-geometry.ts';
import { estimatedFigures, type PackChoice } from './allowed-parts.ts';

/** Catalogue ids. */
export interface PropulsorChoice {
  motor: string;
  propeller: string;
  esc: string;
}

/** What makes a candidate. With the brief and the parts, it decides the design. */
export interface Choice {
  frame: string;
  /** Of the outer rotors; then, on a frame with two kinds, of the central pair. */
  propulsors: PropulsorChoice[];
  battery: PackChoice;
}

/** A candidate that meets the brief. */
export interface Finalist {
  id: string;
  /** Near-duplicates share one: the same kind of frame with the same line of motor. */
  family: string;
  choice: Choice;
  scores: Scores;
}

export function entryOf<Of extends Entry>(entries: readonly Of[], id: string): Of {
  const entry = entries.find((candidate) => candidate.id === id);
  if (!entry) throw new InputError(`the part "${id}" is not among those that the brief allows`);
  return entry;
}

export function propulsorOf(parts: Catalogue, { motor, propeller, esc }: PropulsorChoice): ElectricPropulsor {
  const benchRun = benchRunOf(parts.benchRuns, motor, propeller);
  return {
    kind: 'electric',
    motor: partOf(entryOf(parts.motors, motor)),
    propeller: partOf(entryOf(parts.propellers, propeller)),
    esc: partOf(entryOf(parts.escs, esc)),
    ...(benchRun && { benchRun }),
  };
}

export function batteryOf(parts: Catalogue, { id, series, parallel }: PackChoice): Battery {
  return {
    ...partOf(entryOf(parts.batteries, id)),
    ...(series > 1 && { packsInSeries: series }),
    ...(parallel > 1 && { packsInParallel: parallel }),
  };
}

export interface Build {
  name: string;
  frame: string;
  propulsors: ElectricPropulsor[];
  battery: Battery;
  payloadKg: number;
}

/** On a frame whose hubs are not centred on its origin, the battery is slid until every rotor carries a like share. */
export function assemble(brief: Brief, { propulsors, ...build }: Build, preparer?: Preparer): Design {
  const { environment, operation, analysis } = brief;
  const design: Design = {
    ...buildDesign({ ...build, propulsor: propulsors[0], centralPropulsor: propulsors[1] }),
    ...(environment && { environment }),
    ...(operation && { operation }),
    ...(analysis && { analysis }),
  };
  const centre = hubCentre(design.rotors);
  if (centre === 0) return design;
  const { mass, centreOfMass, powertrain } = resolveVehicle(design, {}, preparer);
  const shift = ((centre - centreOfMass[0]) * mass) / powertrain.batteryMass;
  return { ...design, frame: { ...design.frame, batteryPositionM: [shift, 0, 0] } };
}

export function designOf(
  brief: Brief,
  parts: Catalogue,
  { choice, scores }: Pick<Finalist, 'choice' | 'scores'>,
): Design {
  const { frame, propulsors, battery } = describeChoice(parts, choice);
  return assemble(brief, {
    name: `${frame}, ${propulsors.map(({ motor }) => motor).join(' and ')}, ${battery.summary}`.slice(0, 200),
    frame: choice.frame,
    propulsors: choice.propulsors.map((propulsor) => propulsorOf(parts, propulsor)),
    battery: batteryOf(parts, choice.battery),
    payloadKg: scores.payloadKg,
  });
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
    entryOf(parts.escs, esc),
  ]);
  return {
    frame: findFrame(frame).name.replace(', PNPNPN', ''),
    propulsors: entries.map(([motor, propeller, esc]) => ({
      motor: nameOf(motor),
      propeller: nameOf(propeller),
      esc: nameOf(esc),
      tested: parts.benchRuns.some((run) => run.motorId === motor.id && run.propellerId === propeller.id),
    })),
    battery: {
      summary: `${cellsInSeries * battery.series}S ${Number((capacityAh * battery.parallel).toPrecision(3))} Ah`,
      packs: `${count > 1 ? `${count} × ` : ''}${nameOf(pack)}`,
    },
    estimated: [...new Set([...entries.flat(), pack].flatMap(estimatedFigures))],
  };
}

export const idOf = ({ frame, propulsors, battery }: Choice): string =>
  [
    frame,
    ...propulsors.flatMap(({ motor, propeller }) => [motor, propeller]),
    battery.id,
    `${battery.series}s${battery.parallel}p`,
  ].join(' ');
