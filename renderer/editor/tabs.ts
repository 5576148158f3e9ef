import type { Component } from 'svelte';
import type { TabProps } from '../shared/tab-props.ts';

/** The tabs after Layout, which is loaded with the Editor. */
export const ANALYSIS_TABS: { id: string; name: string; load(): Promise<{ default: Component<TabProps> }> }[] = [
  { id: 'performance', name: 'Performance', load: () => import('../propulsion/PerformanceTab.svelte') },
  { id: 'failures', name: 'Failures', load: () => import('../failures/FailuresTab.svelte') },
  { id: 'controllability', name: 'Controllability', load: () => import('../failures/ControllabilityTab.svelte') },
  { id: 'allocation', name: 'Allocation', load: () => import('../allocation/AllocationTab.svelte') },
  { id: 'tilt', name: 'Tilt', load: () => import('../tilt/TiltTab.svelte') },
  { id: 'improve', name: 'Improve', load: () => import('../search/ImproveTab.svelte') },
  { id: 'tuning', name: 'Tuning', load: () => import('../tuning/TuningTab.svelte') },
  { id: 'mission', name: 'Mission', load: () => import('../tuning/MissionTab.svelte') },
  { id: 'export', name: 'Export', load: () => import('../autopilots/ExportTab.svelte') },
];
