import type { Vehicle } from '../../vehicle/index.ts';
import type { CaseReport } from './case-report.ts';
import { failureReport, type FailureReport } from './failure-report.ts';

/** A design's failure analysis in single figures, for setting designs side by side. */
export interface FailureSummary extends Pick<FailureReport, 'tallies'> {
  /** From here to the hover time: the worst over the single failures, and null unless each of them has the figure. */
  worstDoc: number;
  /** Per cell, open-circuit, for full control. */
  lowestCellVoltageV: number | null;
  /** In the tightest direction, for each failure's own verdict. */
  centreOfMassMarginM: number | null;
  throttle: number | null;
  /** At the ESC's input, and in the motor's leads. */
  currentA: number | null;
  motorCurrentA: number | null;
  hoverTimeMin: number | null;
  /** Single failures whose verdict can turn worse within the build tolerance. */
  fragileCount: number;
  groups: { count: number; full: number };
  losesYaw: number;
  losesControl: number;
  failureRatePerHour: number;
  flightTimeS: number;
}

export function failureSummary(vehicle: Vehicle): FailureSummary {
  const { tallies, cases, groups, reliability } = failureReport(vehicle);
  const worst = (
    pick: (...values: number[]) => number,
    read: (entry: CaseReport) => number | null | undefined,
  ): number | null => {
    const values = cases.flatMap((entry) => read(entry) ?? []);
    return values.length === cases.length ? pick(...values) : null;
  };
  const { battery } = vehicle.design;
  const cells = battery ? battery.cellsInSeries * (battery.packsInSeries ?? 1) : 1;
  const { losesYaw, losesControl, failureRatePerHour, flightTimeS } = reliability;
  return {
    tallies,

    worstDoc: Math.min(...cases.map(({ doc }) => doc)),
    lowestCellVoltageV: worst(Math.max, ({ limits }) => limits.full.voltageV && limits.full.voltageV / cells),
    centreOfMassMarginM: worst(
      Math.min,
      ({ centreOfMassM }) => centreOfMassM && Math.min(...Object.values(centreOfMassM)),
    ),
    throttle: worst(Math.max, ({ trim }) => trim && Math.abs(trim.hardest.throttle)),
    currentA: worst(Math.max, ({ trim }) => trim?.hardest.currentA),
    motorCurrentA: worst(Math.max, ({ trim }) => trim?.hardest.motorCurrentA),
    hoverTimeMin: worst(Math.min, ({ trim }) => trim?.timeMin),
    fragileCount: cases.filter(({ fragility }) => fragility.worse).length,
    groups: { count: groups.length, full: groups.filter(({ verdict }) => verdict === 'full').length },
    losesYaw,
    losesControl,
    failureRatePerHour,
    flightTimeS,
  };
}
