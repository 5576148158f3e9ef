import { allocationEfficiency } from '../../mixers/efficiency.ts';
import { degreeOfControllability } from '../../authority/degree-of-controllability/doc.ts';
import { acaiWithout, controllableWithout, failureSets } from '../../authority/failures.ts';
import { hoverPerformance } from '../../propulsion/hover.ts';
import { thrustToWeight } from '../../vehicle/thrust-to-weight.ts';
import { overallDiameter } from '../../vehicle/dimensions.ts';
import { authorityOf, hoverWrench } from '../../vehicle/effectiveness.ts';
import { hoverTrim } from '../../vehicle/trim.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import { usesPrices } from './ranking.ts';

/** Of the motors, propellers, ESCs and batteries that have a price. */
function priceOf({ powertrain, design: { battery } }: Vehicle): number {
  let total = (battery?.price ?? 0) * (battery?.packsInSeries ?? 1) * (battery?.packsInParallel ?? 1);
  for (const { propulsor } of powertrain.drives) {
    if (propulsor.kind !== 'electric') continue;
    total += (propulsor.motor.price ?? 0) + (propulsor.propeller.price ?? 0) + (propulsor.esc?.price ?? 0);
  }
  return total;
}

/** From the same analyses as a design's report. */
export function scoresOf(brief: Brief, vehicle: Vehicle): Scores {
  const [authority, wrench] = [authorityOf(vehicle), hoverWrench(vehicle)];
  const sets = failureSets(vehicle.rotors.length, brief.survive?.failures ?? 1);
  const survives = controllableWithout(authority, wrench, sets).every(Boolean);
  const trim = hoverTrim(vehicle);
  return {
    doc: degreeOfControllability(vehicle).value,
    worstAcai: survives ? Math.min(...acaiWithout(authority, wrench, sets).map(({ value }) => value)) : 0,
    efficiency: allocationEfficiency(vehicle).whole ?? 0,
    hoverTimeMin: (trim && hoverPerformance(vehicle, trim.thrusts)?.timeMin) ?? 0,
    massKg: vehicle.mass,
    payloadKg: vehicle.design.payloads?.[0].massKg ?? 0,
    diameterM: overallDiameter(vehicle),
    thrustToWeight: thrustToWeight(vehicle),
    price: usesPrices(brief) ? priceOf(vehicle) : null,
  };
}
