import type { Aircraft, Fitted } from '../../structure/index.ts';
import { designAsFlown, vehicleWith, type LoggedFlight, type WindVelocity } from './flights.ts';
import { flownFigures, piecesOf, predictedFigures, type PathFigures } from './replay.ts';

/** A design along a logged path, from its parts' figures and with a fit. A prediction is null without real parts. */
export interface PathComparison {
  /** On the log's own clock. */
  timeS: number[];
  /** Without speeds in the log, the predictions are of a hover. */
  hasPath: boolean;
  flown: PathFigures;
  before: PathFigures | null;
  after: PathFigures | null;
  /** Predicted over flown energy, less 1. */
  energyError: { before: number | null; after: number | null };
}

export function compareAlongPath(
  design: Aircraft,
  flight: LoggedFlight,
  wind: WindVelocity,
  fitted?: Fitted,
): PathComparison {
  const pieces = piecesOf(flight);
  const asFlown = designAsFlown(design, flight.massKg, flight.log);
  const flown = flownFigures(flight, pieces);
  const [before, after] = [{}, fitted].map((factors) =>
    factors ? predictedFigures(vehicleWith(asFlown, factors), flight, pieces, wind) : null,
  );
  const trustsPower = !flight.report.findings.some(({ code }) => code === 'current-implausible');
  const errorOf = (predicted: PathFigures | null): number | null =>
    trustsPower && flown.energyJ && predicted?.energyJ ? predicted.energyJ / flown.energyJ - 1 : null;
  return {
    timeS: pieces.map(({ fromS, toS }) => (fromS + toS) / 2),
    hasPath: flight.log.series.channels.northMS !== undefined,
    ...{ flown, before, after },
    energyError: { before: errorOf(before), after: errorOf(after) },
  };
}
