import type { Design } from '../../../../src/core/design/index.ts';
import type { SitlFirmware } from '../../../../src/core/simulation/index.ts';
import type { Vehicle } from '../../../../src/core/vehicle/index.ts';
import { call, messageOf, type Input, type Progress, type Result } from '../../../shared/api.ts';
import { Job } from '../../../shared/job.svelte.ts';

export type LiveState = Progress<'sitl.serve'>;

/** The charts keep this many seconds, and take a point this often by the wall clock [ms]. */
const KEPT_S = 30;
const CHART_MS = 250;
const CALM = { windMS: 0, windFromRad: 0, stoppedRotors: [] };

/** The physics for a firmware that the user flies. It outlives its page, since the aircraft may be in the air. */
class LiveFlight {
  readonly job = new Job('sitl.serve');
  /** What is being served, whatever has been edited or opened since. */
  served = $state.raw<{ firmware: SitlFirmware; vehicle: Vehicle; colour: number } & Result<'sitl.writeFiles'>>();
  history = $state.raw<LiveState[]>([]);
  controls = $state.raw<Input<'sitl.control'>>(CALM);

  async start(design: Design, vehicle: Vehicle, colour: number, firmware: SitlFirmware): Promise<void> {
    try {
      this.served = { firmware, vehicle, colour, ...(await call('sitl.writeFiles', { design, firmware })) };
    } catch (error) {
      this.job.error = messageOf(error);
      return;
    }
    [this.history, this.controls] = [[], CALM];
    let chartedAt = 0;
    await this.job.start({ design, firmware }, (state) => {
      if (Date.now() - chartedAt < CHART_MS) return;
      chartedAt = Date.now();
      this.history = [...this.history.filter(({ timeS }) => timeS > state.timeS - KEPT_S), state];
      // A firmware that restarts finds its motors sound again.
      if (state.stoppedRotors.length === 0 && this.history.at(-2)?.stoppedRotors.length)
        this.controls = { ...this.controls, stoppedRotors: [] };
    });
  }

  control(changes: Partial<Input<'sitl.control'>>): void {
    this.controls = { ...this.controls, ...changes };
    call('sitl.control', this.controls).catch((error: unknown) => (this.job.error = messageOf(error)));
  }
}

export const live = new LiveFlight();

class FailureFlights {
  readonly job = new Job('sitl.failures');
  /** The design as it was flown, as JSON. The table is shown only while that is the design. */
  flown = $state('');
}

const failuresByDesign: Record<number, FailureFlights> = {};
export const failureFlightsOf = (id: number): FailureFlights => (failuresByDesign[id] ??= new FailureFlights());
