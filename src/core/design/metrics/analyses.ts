import { allocationEfficiency, type Efficiency } from '../../mixers/index.ts';
import {
  acai,
  axisMargins,
  degreeOfControllability,
  failureCases,
  provedDoc,
  verdictOf,
  type Acai,
  type AxisMargins,
  type Doc,
  type DocOptions,
  type FailureCase,
  type ProvedDoc,
  type Verdict,
} from '../../authority/index.ts';
import { bestRange, type CruisePoint } from '../../flight/index.ts';
import { hoverPerformance, thrustResponse, type HoverPerformance } from '../../propulsion/index.ts';
import { authorityOf, hoverTrim, hoverWrench, type Trim, type Vehicle } from '../../vehicle/index.ts';

type DocSettings = Pick<DocOptions, 'recoveryTimeS' | 'steps'>;

/** The analyses of one vehicle. Each runs when it is first asked for, and only once. */
export class Analyses {
  readonly vehicle: Vehicle;
  readonly #docSettings: DocSettings;
  readonly #results = new Map<unknown, unknown>();

  /** The DOC's settings are the design's own by default. */
  constructor(vehicle: Vehicle, docSettings: DocSettings = {}) {
    this.vehicle = vehicle;
    this.#docSettings = docSettings;
  }

  /** The result of any analysis that takes a vehicle alone. */
  of<Result>(analysis: (vehicle: Vehicle) => Result): Result {
    return this.#once(analysis, () => analysis(this.vehicle));
  }

  get trim(): Trim | null {
    return this.of(hoverTrim);
  }

  /** With every rotor working. */
  get verdict(): Verdict {
    return this.of(verdictOf);
  }

  get singleFailures(): FailureCase[] {
    return this.of(failureCases);
  }

  get efficiency(): Efficiency {
    return this.of(allocationEfficiency);
  }

  get acai(): Acai {
    return this.#once('acai', () => acai(authorityOf(this.vehicle), hoverWrench(this.vehicle)));
  }

  get doc(): Doc {
    return this.#once('doc', () => degreeOfControllability(this.vehicle, this.#docSettings));
  }

  /** Ask for this first if both are wanted: `doc` is then the same result. */
  get provedDoc(): ProvedDoc {
    const proved = this.#once('provedDoc', () => provedDoc(this.vehicle, this.#docSettings));
    this.#results.set('doc', proved);
    return proved;
  }

  /** From hover; null when it cannot hold one. */
  get accelerations(): AxisMargins | null {
    const { vehicle, verdict } = this;
    return this.#once('accelerations', () => (verdict === 'lost' ? null : axisMargins(vehicle, undefined, verdict)));
  }

  /** Each rotor's throttle and lag at the hover trim. */
  get responses(): ReturnType<typeof thrustResponse>[] | null {
    const { vehicle, trim } = this;
    return this.#once(
      'responses',
      () => trim && vehicle.powertrain.drives.map((drive, index) => thrustResponse(drive, trim.thrusts[index])),
    );
  }

  /** Null without a trim, and with ideal propulsors. */
  get hover(): HoverPerformance | null {
    const { vehicle, trim } = this;
    return this.#once('hover', () => trim && hoverPerformance(vehicle, trim.thrusts));
  }

  /** The steady level flight that goes farthest; null unless the pack holds a hover. */
  get cruise(): CruisePoint | null {
    const { vehicle, trim, hover } = this;
    return this.#once('cruise', () => (trim && hover?.timeMin ? bestRange(vehicle, trim.thrusts) : null));
  }

  #once<Result>(key: unknown, compute: () => Result): Result {
    if (!this.#results.has(key)) this.#results.set(key, compute());
    return this.#results.get(key) as Result;
  }
}
