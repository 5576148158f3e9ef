/** What each figure of a template or a segment is called. */
import type { JobFigure, ProfileJob } from '../../core/flight/index.ts';
import type { Quantity } from '../../core/math/index.ts';

interface FigureWords {
  label: string;
  quantity?: Quantity;
  unit?: string;
  help?: string;
}

const JOB_FIGURES: Record<JobFigure, FigureWords> = {
  distanceM: {
    label: 'Distance',
    quantity: 'distance',
    help: 'From take-off to the job, one way. It lies to the north.',
  },
  cargoKg: { label: 'Cargo', quantity: 'mass', help: 'What is left there. It comes out of the design’s payloads.' },
  heightM: { label: 'Height', quantity: 'altitude' },
  speedMS: { label: 'Speed out', quantity: 'speed', help: 'Over the ground.' },
  homeSpeedMS: { label: 'Speed home', quantity: 'speed' },
  workSpeedMS: { label: 'Speed at work', quantity: 'speed' },
  timeS: { label: 'Hover there', unit: 's' },
  lengthM: { label: 'Length', quantity: 'distance', help: 'Of each pass, north and south.' },
  widthM: { label: 'Width', quantity: 'distance' },
  spacingM: { label: 'Between passes', quantity: 'distance' },
  stops: { label: 'Stops' },
};

const OWN_WORDS: Partial<Record<ProfileJob['id'], Partial<Record<JobFigure, Partial<FigureWords>>>>> = {
  spraying: { cargoKg: { label: 'Liquid' } },
  inspection: { timeS: { label: 'Hover at each' }, spacingM: { label: 'Between stops' } },
};

export const jobFigureWords = (id: ProfileJob['id'], key: JobFigure): FigureWords => ({
  ...JOB_FIGURES[key],
  ...OWN_WORDS[id]?.[key],
});

export const SEGMENT_FIGURES = {
  heightM: { label: 'Height', quantity: 'altitude' },
  distanceM: { label: 'Distance', quantity: 'distance' },
  speedMS: { label: 'Speed', quantity: 'speed' },
  headingDeg: { label: 'Heading', unit: '°' },
  timeS: { label: 'Time', unit: 's' },
  massKg: { label: 'Releases', quantity: 'mass' },
} satisfies Record<string, FigureWords>;
