import type { Component } from 'svelte';
import type { Vehicle } from '../../src/core/vehicle/index.ts';
import type { PageProps } from '../shared/page-props.ts';

export interface Page {
  /** Its address is `#/editor/DESIGN/id`, whichever stage holds it. */
  id: string;
  name: string;
  load(): Promise<{ default: Component<PageProps> }>;
  /** A page that does not apply gets no tab. Its address still opens it, and so does a quiet link that says `offer`. */
  only?: { when(vehicle: Vehicle): boolean; offer: string };
}

const page = (id: string, name: string, load: Page['load'], only?: Page['only']): Page => ({ id, name, load, only });

const TILTED: Page['only'] = {
  when: ({ design }) =>
    design.rotors.some(({ axis, servo, reverseThrustRatio }) => axis?.[0] || axis?.[1] || servo || reverseThrustRatio),
  offer: 'Add tilt…',
};

/** In the order of a designer's work. A stage has at most four pages, and a line on the Overview (`stage-lines.ts`). */
export const STAGES = [
  {
    id: 'build',
    name: 'Build',
    question: 'What is it made of?',
    pages: [
      page('layout', 'Layout', () => import('../stages/build/layout/LayoutPage.svelte')),
      page('parts', 'Mass and parts', () => import('../stages/build/parts/PartsPage.svelte')),
      page('improve', 'Improve', () => import('../stages/build/improve/ImprovePage.svelte')),
    ],
  },
  {
    id: 'fly',
    name: 'Fly',
    question: 'Does it do the job?',
    pages: [
      page('performance', 'Performance', () => import('../stages/fly/performance/PerformancePage.svelte')),
      page('mission', 'Mission', () => import('../stages/fly/mission/MissionPage.svelte')),
      page('studies', 'Trade studies', () => import('../stages/fly/studies/StudiesPage.svelte')),
    ],
  },
  {
    id: 'control',
    name: 'Control',
    question: 'What if something fails?',
    pages: [
      page('failures', 'Failures', () => import('../stages/control/failures/FailuresPage.svelte')),
      page(
        'controllability',
        'Controllability',
        () => import('../stages/control/controllability/ControllabilityPage.svelte'),
      ),
      page('allocation', 'Allocation', () => import('../stages/control/allocation/AllocationPage.svelte')),
      page('tilt', 'Tilt', () => import('../stages/control/tilt/TiltPage.svelte'), TILTED),
    ],
  },
  {
    id: 'autopilot',
    name: 'Autopilot',
    question: 'What do I load, and does that work?',
    pages: [
      page('export', 'Set-up and export', () => import('../stages/autopilot/export/ExportPage.svelte')),
      page('tuning', 'Tuning', () => import('../stages/autopilot/tuning/TuningPage.svelte')),
      page('simulate', 'Simulate', () => import('../stages/autopilot/simulate/SimulatePage.svelte')),
      page('check', 'Check', () => import('../stages/autopilot/check/CheckPage.svelte')),
    ],
  },
  {
    id: 'flown',
    name: 'Flown',
    question: 'Was the prediction right?',
    pages: [
      page('flights', 'Flights', () => import('../stages/flown/flights/FlightsPage.svelte')),
      page('calibration', 'Calibration', () => import('../stages/flown/calibration/CalibrationPage.svelte')),
    ],
  },
] as const;

export type Stage = (typeof STAGES)[number];

export const OVERVIEW = { id: 'overview', name: 'Overview' };

export const PAGES = [OVERVIEW, ...STAGES.flatMap((stage) => stage.pages)];

/** The stage and page that an address names. A stage's own id leads to its first page; null is the Overview. */
export function placeOf(id: string | undefined): { stage: Stage; page: Page } | null {
  const stage = STAGES.find((each) => each.id === id || each.pages.some((page) => page.id === id));
  return stage ? { stage, page: stage.pages.find((page) => page.id === id) ?? stage.pages[0] } : null;
}

export const applies = ({ only }: Page, vehicle: Vehicle): boolean => only?.when(vehicle) ?? true;
