/** Common jobs as profiles. Each goes out to the north, so a wind from 0° is against it while it is laden. */
import { InputError } from '../../common/index.ts';
import { range } from '../../math/index.ts';
import type { Outing } from '../courses/outing.ts';
import { VERTICAL_SPEED, type JobFigure, type Profile, type ProfileJob, type Segment } from './settings.ts';

type Figures = Record<JobFigure, number>;

export interface ProfileTemplate {
  name: string;
  /** The figures that it asks for, in order. */
  defaults: Partial<Figures>;
  /** What it does at the place of the job, which it starts and ends at. */
  work(figures: Figures): Segment[];
}

const cruise = (distanceM: number, speedMS: number, headingDeg: number): Segment[] =>
  distanceM > 0 ? [{ kind: 'cruise', distanceM, speedMS, headingDeg }] : [];
const hover = (timeS: number): Segment[] => (timeS > 0 ? [{ kind: 'hover', timeS }] : []);

const MOST_PASSES = 240;

/** North and south over a rectangle, then back to its first corner. Half speed between passes stands for the turns. */
function passes({ lengthM, widthM, spacingM, workSpeedMS: speedMS, cargoKg = 0 }: Figures): Segment[] {
  const count = Math.ceil(widthM / spacingM - 1e-9);
  if (count > MOST_PASSES) {
    throw new InputError(`that is ${count} passes, and the limit is ${MOST_PASSES}; space them more widely`);
  }
  const pass = (index: number): Segment => {
    const line = { distanceM: lengthM, speedMS, headingDeg: 180 * (index % 2) };
    return cargoKg > 0 ? { kind: 'spray', ...line, massKg: cargoKg / count } : { kind: 'cruise', ...line };
  };
  return [
    ...range(count).flatMap((index) => [...cruise(index && spacingM, Math.max(0.05, speedMS / 2), 90), pass(index)]),
    ...cruise((count % 2) * lengthM, speedMS, 180),
    ...cruise((count - 1) * spacingM, speedMS, 270),
  ];
}

export const PROFILE_TEMPLATES: Record<ProfileJob['id'], ProfileTemplate> = {
  delivery: {
    name: 'Out-and-back delivery',
    defaults: { distanceM: 3000, cargoKg: 1, speedMS: 12, homeSpeedMS: 12, heightM: 60, timeS: 30 },
    work: ({ timeS, cargoKg }) => [...hover(timeS), { kind: 'drop', massKg: cargoKg }],
  },
  survey: {
    name: 'Survey of an area',
    defaults: {
      distanceM: 200,
      lengthM: 500,
      widthM: 300,
      spacingM: 50,
      workSpeedMS: 8,
      speedMS: 10,
      homeSpeedMS: 10,
      heightM: 80,
    },
    work: passes,
  },
  spraying: {
    name: 'Spraying a field',
    defaults: {
      distanceM: 50,
      cargoKg: 5,
      lengthM: 150,
      widthM: 40,
      spacingM: 5,
      workSpeedMS: 5,
      speedMS: 7,
      homeSpeedMS: 7,
      heightM: 3,
    },
    work: passes,
  },
  inspection: {
    name: 'Inspection',
    defaults: {
      distanceM: 500,
      stops: 6,
      timeS: 45,
      spacingM: 40,
      workSpeedMS: 3,
      speedMS: 10,
      homeSpeedMS: 10,
      heightM: 40,
    },
    work: ({ stops, timeS, spacingM, workSpeedMS }) => [
      ...range(Math.round(stops)).flatMap((stop) => [...cruise(stop && spacingM, workSpeedMS, 90), ...hover(timeS)]),
      ...cruise((Math.round(stops) - 1) * spacingM, workSpeedMS, 270),
    ],
  },
  loiter: {
    name: 'Loiter',
    defaults: { distanceM: 1000, timeS: 600, speedMS: 10, homeSpeedMS: 10, heightM: 80 },
    work: ({ timeS }) => hover(timeS),
  },
};

const CLIMB_SPEED = 3;

/** Climbs, flies out, does the job, flies back and comes down. Figures that are left out take the template's defaults. */
export function profileFor(job: ProfileJob, outing: Outing = {}): Profile {
  const { defaults, work } = PROFILE_TEMPLATES[job.id];
  const given = { ...job, homeSpeedMS: job.homeSpeedMS ?? job.speedMS };
  const asked = Object.entries(defaults).map(([key, usual]) => [key, given[key as JobFigure] ?? usual]);
  const figures = Object.fromEntries(asked) as Figures;
  const { heightM, distanceM, speedMS, homeSpeedMS } = figures;
  return {
    ...outing,
    template: { id: job.id, ...figures },
    segments: [
      { kind: 'climb', heightM, speedMS: CLIMB_SPEED },
      ...cruise(distanceM, speedMS, 0),
      ...work(figures),
      ...cruise(distanceM, homeSpeedMS, 180),
      { kind: 'descend', heightM, speedMS: VERTICAL_SPEED },
    ],
  };
}
