import { Analyses } from '../../../src/core/design/metrics/analyses.ts';
import { bisect, linspace } from '../../../src/core/math/scalar.ts';
import { propulsionWarnings } from '../../../src/core/vehicle/propulsion-warnings.ts';
import { thrustToWeight } from '../../../src/core/vehicle/thrust-to-weight.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ABOUT_PARTS } from './score-everything.ts';

/**
 * The slow, obvious sizing of a flat frame: a grid of motor masses, diameters and pitches, shrunk about its best point.
 * Each point is tried at the least Kv that gives the thrust and at two higher ones, and judged by its warnings.
 */
export function bestByGrid(design, leastThrustToWeight) {
  const hubs = design.rotors.map(({ positionM }) => positionM);
  const gaps = hubs.flatMap(([x, y], index) => hubs.slice(0, index).map(([u, v]) => Math.hypot(x - u, y - v)));
  const room = Math.max(Math.min(...gaps) / 1.1, design.propulsors.main.propeller.diameterM);
  const vehicleWith = ({ kvRpmPerV, motorMassKg, diameterM, pitchM }) => {
    const [motor, propeller] = [
      { kvRpmPerV, massKg: motorMassKg },
      { diameterM, pitchM, blades: 2 },
    ];
    return resolveVehicle({ ...design, propulsors: { main: { kind: 'electric', motor, propeller } } });
  };

  function trialsAt(point) {
    const [motorMassKg, diameterM, pitchRatio] = point.map(Math.exp);
    const parts = { motorMassKg, diameterM, pitchM: pitchRatio * diameterM };
    const lifts = (kvRpmPerV) => thrustToWeight(vehicleWith({ ...parts, kvRpmPerV })) >= leastThrustToWeight;
    const enough = [200, 280, 400, 560, 800, 1120].find(lifts);
    if (!enough) return [];
    const leastKv = bisect(lifts, enough, enough / 2, 11);
    return [1, 1.05, 1.2].flatMap((factor) => {
      const trial = { ...parts, kvRpmPerV: factor * leastKv };
      const { vehicle, trim, hover } = new Analyses(vehicleWith(trial));
      const faults = propulsionWarnings(vehicle, trim.thrusts).filter(
        ({ code, severity }) => severity !== 'note' && ABOUT_PARTS.test(code),
      );
      return faults.length > 0 ? [] : { ...trial, point, timeMin: hover.timeMin };
    });
  }

  const bounds = [
    [0.02, 0.5],
    [room / 2, room],
    [0.3, 0.9],
  ].map((ends) => ends.map(Math.log));
  let [spans, best] = [bounds, { timeMin: 0 }];
  for (let pass = 0; pass < 7; pass++) {
    const [masses, diameters, pitches] = spans.map(([from, to], axis) => linspace(from, to, axis === 0 ? 7 : 3));
    const points = masses.flatMap((mass) => diameters.flatMap((size) => pitches.map((pitch) => [mass, size, pitch])));
    best = points.flatMap(trialsAt).reduce((a, b) => (b.timeMin > a.timeMin ? b : a), best);
    spans = spans.map(([from, to], axis) => [
      Math.max(bounds[axis][0], best.point[axis] - (to - from) / 4),
      Math.min(bounds[axis][1], best.point[axis] + (to - from) / 4),
    ]);
  }
  return best;
}
