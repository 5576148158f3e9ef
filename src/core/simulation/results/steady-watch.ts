import { tiltOf } from '../../math/index.ts';
import type { Plant } from '../plant/plant.ts';
import type { RunMetrics } from './metrics.ts';

/** Mean power and lean over the steady part of a flight. */
export class SteadyWatch {
  private readonly plant: Plant;
  private readonly from: number | undefined;
  private samples = 0;
  private power = 0;
  private tilt = 0;

  /** `from` [s] is undefined for a flight without such a part. */
  constructor(plant: Plant, from: number | undefined) {
    this.plant = plant;
    this.from = from;
  }

  sample(time: number): void {
    if (this.from === undefined || time < this.from) return;
    const { bus, body } = this.plant;
    this.samples++;
    this.power += bus ? bus.voltage * bus.current : 0;
    this.tilt += tiltOf(body.state.attitude);
  }

  /** Null where the flight was lost before it was steady. */
  results(): RunMetrics {
    if (this.from === undefined) return {};
    const mean = (total: number): number | null => (this.samples > 0 && total >= 0 ? total / this.samples : null);
    const isElectric = this.plant.units.every(({ drive }) => drive.model);
    return { steadyPowerW: isElectric ? mean(this.power) : null, steadyTiltRad: mean(this.tilt) };
  }
}
