import type { AllocatorChoice } from '../../src/core/allocation/index.ts';
import type { OptionValues } from '../../src/core/common/index.ts';
import { CONTROLLERS } from '../../src/core/control/index.ts';
import { SCENARIOS, type SitlFirmware } from '../../src/core/simulation/index.ts';
import type { Input } from '../shared/api.ts';
import type { ComparedDesign } from '../shared/comparison.ts';
import { Job } from '../shared/job.svelte.ts';
import { entriesOf, type Entry } from './runs.ts';

export interface LoadedTable {
  fileName: string;
  rows: number[][];
  notes: string[];
}

/** What was sent to the service. Results are shown against it, whatever has been edited since. */
export interface Submission {
  entries: Entry[];
  input: Input<'simulation.compare'>;
  fingerprint: string;
}

/** The settings. Like the results, they outlive the screen, so that a visit to another loses nothing. */
class Session {
  scenario = $state(SCENARIOS[0].id);
  controller = $state(CONTROLLERS[0].id);
  /** These three are by scenario or controller id, so that each remembers its own. */
  scenarioOptions = $state.raw<Record<string, OptionValues>>({});
  controllerOptions = $state.raw<Record<string, OptionValues>>({});
  tables = $state.raw<Record<string, LoadedTable | undefined>>({});
  conditions = $state.raw<OptionValues>({});
  /** Null stands for each design's own choice. */
  allocators = $state.raw<(AllocatorChoice | null)[]>([null]);
  /** These fly too, in their own programs. */
  realFirmwares = $state.raw<SitlFirmware[]>([]);

  submission(designs: readonly ComparedDesign[]): Submission {
    const entries = entriesOf(designs, this.allocators, this.realFirmwares);
    const table = this.tables[this.scenario];
    const input = {
      entries: entries.map(({ compared, allocator, realFirmware }) => ({
        design: compared.design,
        allocator,
        realFirmware,
      })),
      request: {
        scenario: this.scenario,
        options: this.scenarioOptions[this.scenario],
        controller: { id: this.controller, options: this.controllerOptions[this.controller] },
        conditions: this.conditions,
      },
    };
    const fingerprint = JSON.stringify([input, table?.fileName, table?.rows.length]);
    return { entries, input: { ...input, request: { ...input.request, table: table?.rows } }, fingerprint };
  }
}

export const session = new Session();

/** The last results of one place in the window. */
export class Flights {
  submitted = $state.raw<Submission>();
  readonly comparison = new Job('simulation.compare');
  readonly robustness = new Job('simulation.robustness');

  run(designs: readonly ComparedDesign[]): void {
    this.robustness.cancel();
    this.robustness.value = undefined;
    this.robustness.error = null;
    this.submitted = session.submission(designs);
    void this.comparison.start(this.submitted.input);
  }
}

const flightsByPlace: Record<string, Flights> = {};

export const flightsAt = (place: string): Flights => (flightsByPlace[place] ??= new Flights());
