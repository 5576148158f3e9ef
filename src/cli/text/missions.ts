import { countOf } from '../../core/common/index.ts';
import type { BothWays, MissionAnswers, MissionReport, PayloadReach, ProfileReport } from '../../core/flight/index.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import type { MissionFlight } from '../../core/simulation/index.ts';
import { ANSWER_COLUMNS, answerRows, describeGaps, payloadColumns } from '../../present/missions/answers.ts';
import { caseColumns, legColumns, routeComparisonColumns } from '../../present/missions/columns.ts';
import { wholePercent } from '../../present/missions/findings.ts';
import {
  describeProfileCase,
  numbered,
  profileCaseColumns,
  profileComparisonColumns,
  segmentColumns,
} from '../../present/missions/profiles.ts';
import {
  describeCase,
  describeFlight,
  failureReasons,
  FEASIBILITY_WORDS,
  flightRemarks,
} from '../../present/missions/wording.ts';
import { showIn } from '../../present/wording.ts';
import { paragraphs, warningLines } from '../table.ts';
import { columnTable } from './columns.ts';

interface Answered {
  answers: BothWays<MissionAnswers>;
  flight?: MissionFlight;
}
/** `notes` are what reading the route's file assumed or left out. */
export type RouteResult = MissionReport & Answered & { notes: string[] };
export type ProfileResult = ProfileReport & Answered & { payloadRange: BothWays<PayloadReach[]> };
export type MissionResult = RouteResult | ProfileResult;

/** A longer table is left to the JSON. */
const MOST_ROWS = 200;

function describeRoute(report: RouteResult, units: UnitSystem): string {
  const { name, healthy, failures, legs, slowerArrivalsS } = report;
  return paragraphs(
    `${name}: ${describeCase(healthy, units)}\n${describeSize(countOf(legs.length, 'leg'), report, units)}`,
    slowerArrivalsS &&
      `It fits the limits with arrivals at ${slowerArrivalsS.map((time) => Number(time.toFixed(2))).join(', ')} s.`,
    legs.length > MOST_ROWS ? '--json lists the legs.' : columnTable(legColumns(units), legs),
    columnTable(caseColumns(units), [healthy, ...failures]),
    failureReasons(report, units, describeCase).join('\n'),
    describeLimits(report, 'leg', units),
  );
}

function describeProfile(report: ProfileResult, units: UnitSystem): string {
  const { name, healthy, failures, segments, payloadRange } = report;
  const verdict = `${FEASIBILITY_WORDS[healthy.verdict]}. ${describeProfileCase(healthy, units)}`;
  const everyOther = payloadRange.healthy.filter((_, index) => index % 2 === 0);
  return paragraphs(
    `${name}: ${verdict}\n${describeSize(countOf(segments.length, 'segment'), report, units)}`,
    columnTable(segmentColumns(units), numbered(segments)),
    columnTable(profileCaseColumns(units), [healthy, ...failures]),
    failureReasons(report, units, describeProfileCase).join('\n'),
    describeLimits(report, 'segment', units),
    everyOther.length > 0 && columnTable(payloadColumns(units), everyOther),
  );
}

function describeSize(parts: string, { lengthM, durationS }: MissionResult, units: UnitSystem): string {
  const show = showIn(units);
  return `${parts}, ${show(lengthM, 'distance')} in ${show(durationS, durationS < 180 ? 'time' : 'flightTime')}.`;
}

function describeLimits({ answers }: Answered, part: 'leg' | 'segment', units: UnitSystem): string {
  const rows = answerRows(answers, part, units);
  return paragraphs(rows.length > 0 && columnTable(ANSWER_COLUMNS, rows), describeGaps(answers));
}

function describeSimulation(flight: MissionFlight, units: UnitSystem): string {
  const { energyJ, endCharge } = flight.metrics;
  const battery =
    energyJ == null
      ? ''
      : ` It used ${showIn(units)(energyJ, 'energy')}, and left ${wholePercent(endCharge)} of the battery.`;
  return paragraphs(
    `In the simulator: ${describeFlight(flight, units)}${battery}`,
    warningLines(flightRemarks(flight), units),
  );
}

/** Each design in turn, and then all of them side by side. */
export function describeMissions(results: MissionResult[], units: UnitSystem): string {
  const profiles = results.filter((result) => 'segments' in result);
  const routes = results.filter((result) => 'legs' in result);
  return paragraphs(
    ...results.flatMap((result) => [
      'segments' in result ? describeProfile(result, units) : describeRoute(result, units),
      warningLines(result.warnings, units),
      result.flight && describeSimulation(result.flight, units),
    ]),
    profiles.length > 1 && columnTable(profileComparisonColumns(units), profiles),
    routes.length > 1 && columnTable(routeComparisonColumns(units), routes),
  );
}
