import { evaluateVehicle } from '../../core/design/evaluate.ts';
import { SCORE_GROUPS } from '../design/score-rows.ts';
import { allocationRows } from './allocation-rows.ts';
import { controllabilityRows, failureRows } from './failure-rows.ts';
import { performanceRows } from './performance-rows.ts';
import { rowGroup, type RowGroup } from './rows.ts';
import { tiltRows } from './tilt-rows.ts';
import { tuningRows } from './tuning-rows.ts';

const [control, flight, mixer] = SCORE_GROUPS.map((group) => rowGroup({ ...group, analyse: evaluateVehicle }));

/** Everything that designs are compared by, in the order shown. */
export const ROW_GROUPS: RowGroup[] = [
  control,
  flight,
  failureRows,
  controllabilityRows,
  performanceRows,
  mixer,
  allocationRows,
  tuningRows,
  tiltRows,
];
