import type { Component } from 'svelte';
import type { TabProps } from '../shared/tab-props.ts';

/** The tabs after Layout, which is loaded with the Editor. */
export const ANALYSIS_TABS: { id: string; name: string; load(): Promise<{ default: Component<TabProps> }> }[] = [
  { id: 'performance', name: 'Performance', load: () => import('../stages/fly/performance/PerformanceTab.svelte') },
  { id: 'failures', name: 'Failures', load: () => import('../stages/control/failures/FailuresTab.svelte') },
  {
    id: 'controllability',
    name: 'Controllability',
    load: () => import('../stages/control/controllability/ControllabilityTab.svelte'),
  },
  { id: 'allocation', name: 'Allocation', load: () => import('../stages/control/allocation/AllocationTab.svelte') },
  { id: 'tilt', name: 'Tilt', load: () => import('../stages/control/tilt/TiltTab.svelte') },
  { id: 'improve', name: 'Improve', load: () => import('../stages/build/improve/ImproveTab.svelte') },
  { id: 'tuning', name: 'Tuning', load: () => import('../stages/autopilot/tuning/TuningTab.svelte') },
  { id: 'mission', name: 'Mission', load: () => import('../stages/fly/mission/MissionTab.svelte') },
  { id: 'export', name: 'Export', load: () => import('../stages/autopilot/export/ExportTab.svelte') },
];
