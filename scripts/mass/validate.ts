/** The mass budget against real aircraft that were held out of its fit. Exits with 1 on a missed target. */
import { clamp } from '../../src/core/math/index.ts';
import { PLATE_TREND, type PlateTrend } from '../../src/core/structure/index.ts';
import { dataFolder } from '../propulsion/data.ts';
import { robustFit } from '../propulsion/regression.ts';
import { readAircraft, type RealAircraft } from './aircraft.ts';

const TARGET = 0.15;

function fitTrend(aircraft: RealAircraft[]): PlateTrend {
  const trendOf = ([factor, exponent]: number[]): PlateTrend => ({ factor: Math.exp(factor), exponent });
  const residuals = (parameters: number[]): number[] =>
    aircraft.map(({ dryKg, predict }) => Math.log(predict(trendOf(parameters)) / dryKg));
  return trendOf(robustFit({ residuals, weights: aircraft.map(() => 1), scale: 0.1, start: [-1, 1] }));
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;
const { fpv, built } = readAircraft(dataFolder());
function report(title: string, trials: (RealAircraft & { error: number })[], isTarget = true): void {
  const errors = trials.map(({ error }) => error);
  const found = median(errors.map(Math.abs));
  const verdict = isTarget ? `; target ${percent(TARGET)}, ${found <= TARGET ? 'met' : 'NOT MET'}` : '';
  console.log(
    `\nDry mass of ${trials.length} ${title}: median error ${percent(found)}, bias ${percent(median(errors))}${verdict}`,
  );
  if (isTarget && found > TARGET) process.exitCode = 1;
  for (const { name, dryKg, error } of trials)
    console.log(`  ${name.padEnd(28)}${dryKg.toPrecision(3).padStart(8)} kg${percent(error).padStart(10)}`);
}

report(
  'FPV quads, each held out in turn',
  fpv.map((one) => ({ ...one, error: one.predict(fitTrend(fpv.filter((other) => other !== one))) / one.dryKg - 1 })),
);
report(
  'ArduPilot builds, never fitted, if each least mass holds its battery',
  built.map((one) => ({ ...one, error: one.predict() / one.dryKg - 1 })),
  false,
);
report(
  'ArduPilot builds, against the nearest mass that the table allows',
  built.map((one) => {
    const dryKg = clamp(one.predict(), one.dryKg, one.dryKg + one.doubtKg);
    return { ...one, dryKg, error: one.predict() / dryKg - 1 };
  }),
);

const fitted = fitTrend(fpv);
if (Object.entries(fitted).some(([key, value]) => Math.abs(value - PLATE_TREND[key as keyof PlateTrend]) > 0.01)) {
  console.log(`\nPLATE_TREND is out of date. The fit gives ${JSON.stringify(fitted)}.`);
  process.exitCode = 1;
}
