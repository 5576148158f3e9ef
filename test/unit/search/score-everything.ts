import { priceDesign } from '../../../src/core/design/parts-list.ts';
import { failureCases } from '../../../src/core/authority/failures.ts';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { assemble, idOf, propulsorOf } from '../../../src/core/studies/search/choice.ts';
import { batteryOf, packChoices } from '../../../src/core/studies/search/packs.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { Analyses } from '../../../src/core/design/metrics/analyses.ts';
import { measure } from '../../../src/core/design/metrics/registry.ts';

export const ABOUT_PARTS =
  /^(motor|esc|battery)-|^(tip-speed|cell-count|tired-pack|propeller-overlap|propeller-overspeed)$/;

const packsIn = ({ packsInSeries = 1, packsInParallel = 1 }) => packsInSeries * packsInParallel;

/** Whether a design meets a brief, judged by its report and its warnings alone. */
export function meetsBrief(brief, design, report) {
  const price = priceDesign(design, () => undefined).total;
  return (
    report.hover.timeMin >= brief.minHoverTimeMin &&
    report.thrustToWeight >= brief.minThrustToWeight &&
    report.diameterM <= (brief.maxDiameterM ?? Infinity) &&
    report.massKg <= (brief.maxMassKg ?? Infinity) &&
    (design.payloads?.[0].massKg ?? 0) >= brief.payloadKg &&
    packsIn(design.battery) <= (brief.maxPacks ?? (report.massKg < 5 ? 2 : 4)) &&
    (brief.budget === undefined || price <= brief.budget) &&
    !report.warnings.some(({ code, severity }) => severity !== 'note' && ABOUT_PARTS.test(code)) &&
    (!brief.survive || survives(brief.survive, design))
  );
}

function survives({ failures, verdict, thrustMargin }, design) {
  const gravityMS2 = (1 + thrustMargin) * 9.80665;
  const heavier = resolveVehicle({ ...design, environment: { ...design.environment, gravityMS2 } });
  return failureCases(heavier, failures).every((found) => found.verdict === 'full' || found.verdict === verdict);
}

export function scoresInReport(design, report) {
  const worst = report.failures.every(({ verdict }) => verdict === 'full')
    ? report.failures.map(({ acai }) => acai)
    : [0];
  return {
    doc: report.doc.value,
    worstAcai: Math.min(...worst),
    efficiency: report.efficiency.whole,
    hoverTime: report.hover.timeMin,
    mass: report.massKg - design.payloads[0].massKg,
    size: report.diameterM,
    price: priceDesign(design, () => undefined).total,
  };
}

/** The greatest payload that fits. The frame grows with it in steps, so the secant method falls back on halving. */
function loadedTo(massKg, carrying) {
  const trial = (payloadKg) => ({ payloadKg, excess: resolveVehicle(carrying(payloadKg)).mass - massKg });
  let [before, last] = [trial(massKg), trial(0)];
  if (last.excess > 0) return carrying(0);
  for (let step = 0; step < 10; step++) {
    const slope = (last.excess - before.excess) / (last.payloadKg - before.payloadKg);
    [before, last] = [last, trial(Math.max(0, last.payloadKg - last.excess / slope))];
    if (Math.abs(last.excess) <= 1e-13 * massKg) return carrying(last.payloadKg);
    if (last.payloadKg === before.payloadKg) break;
  }
  let [fits, over] = [0, massKg];
  while (over - fits > 1e-13 * massKg) {
    const middle = (fits + over) / 2;
    if (trial(middle).excess <= 0) fits = middle;
    else over = middle;
  }
  return carrying(fits);
}

/** The slow, obvious search, for a catalogue with one ESC: builds each candidate's design and evaluates it. */
export function scoreEverything(brief, catalogue) {
  const pairs = catalogue.motors.flatMap((motor) =>
    catalogue.propellers.map((propeller) => ({ motor: motor.id, propeller: propeller.id, esc: catalogue.escs[0].id })),
  );
  const caps = brief.allowThrottleCap ? [undefined, 0.85, 0.7] : [undefined];
  const choices = brief.frames.flatMap((frame) => {
    const kinds =
      frame === 'quad-central-coaxial' ? pairs.flatMap((a) => pairs.map((b) => [a, b])) : pairs.map((a) => [a]);
    return kinds.flatMap((propulsors) =>
      packChoices(brief, catalogue).flatMap((battery) =>
        caps.map((maxThrottle) => ({ frame, propulsors, battery, maxThrottle })),
      ),
    );
  });
  const feasible = choices.flatMap((choice) => {
    const propulsors = choice.propulsors.map((propulsor) => propulsorOf(catalogue, propulsor));
    const battery = batteryOf(catalogue, choice.battery);
    const carrying = (payloadKg) =>
      assemble(brief, {
        name: 'Candidate',
        frame: choice.frame,
        propulsors,
        battery,
        payloadKg,
        maxThrottle: choice.maxThrottle,
      });
    const design = brief.allUpMassKg ? loadedTo(brief.allUpMassKg, carrying) : carrying(brief.payloadKg);
    const vehicle = resolveVehicle(design);
    // Most are out by these figures of their reports, which cost far less than the DOC.
    const { hoverTime, thrustToWeight, size, mass } = measure(new Analyses(vehicle), [
      'hoverTime',
      'thrustToWeight',
      'size',
      'mass',
    ]);
    const early = { hover: { timeMin: hoverTime / 60 }, thrustToWeight, diameterM: size, massKg: mass, warnings: [] };
    if (!meetsBrief(brief, design, early)) return [];
    const report = evaluateVehicle(vehicle, { failures: brief.survive?.failures });
    // The search also keeps to a motor's least cell count, of which a report only makes a note.
    const cells = battery.cellsInSeries * (battery.packsInSeries ?? 1);
    if (propulsors.some(({ motor }) => cells < motor.cellsMin) || !meetsBrief(brief, design, report)) return [];
    return { id: idOf(choice), choice, vehicle, massKg: report.massKg, scores: scoresInReport(design, report) };
  });
  return { considered: choices.length, feasible };
}
