import { InputError } from '../../../common/index.ts';
import { range, sum } from '../../../math/index.ts';
import type { Brief } from '../brief.ts';
import { PropulsorOptions, type PropulsorOption, type Unusable } from './propulsor-options.ts';
import { voltageClassesOf, type VoltageClass } from './voltage-classes.ts';
import { cached } from '../../caching.ts';
import type { Tally, Thresholds } from '../requirements.ts';
import type { Candidate } from './candidate.ts';
import { Screening } from './screening.ts';
import { FrameGeometry } from './frame-geometry.ts';
import type { AllowedParts } from '../allowed-parts.ts';

/** With two kinds of propulsor the bounds spare less work, and this many candidates take some minutes. */
const MOST_TWO_KIND_CANDIDATES = 2e9;

/** The propulsors that a central pair may use on one voltage class, and how many pairings were out, by reason. */
interface CentralChoices {
  propulsors: PropulsorOption[];
  unusable: Map<Unusable, number>;
}

/** Every candidate of a brief: frame × motor × propeller × battery, in one slice for each motor of the outer rotors. */
export class CandidateSpace {
  readonly frames: FrameGeometry[];
  /** Indices, lightest first. */
  readonly motors: number[];
  readonly #brief: Brief;
  readonly #voltageClasses: VoltageClass[];
  readonly #packCount: number;
  readonly #options: PropulsorOptions;
  readonly #pairCounts = new Map<FrameGeometry, number>();
  #centrals: CentralChoices[] | undefined;

  constructor(brief: Brief, allowed: AllowedParts) {
    this.#brief = brief;
    this.frames = [...new Set(brief.frames)].map((id) => new FrameGeometry(id, brief.survive?.failures ?? 1));
    this.#voltageClasses = voltageClassesOf(brief, allowed.parts);
    this.#packCount = sum(this.#voltageClasses.map(({ packs }) => packs.length));
    if (this.#packCount === 0)
      throw new InputError('cells: no battery that is allowed makes up any of these cell counts');
    const options = (this.#options = new PropulsorOptions(brief, allowed, this.#voltageClasses));
    this.motors = range(allowed.parts.motors.length).sort((a, b) => options.motorMass(a) - options.motorMass(b));
    for (const frame of this.frames) {
      const pairs = sum(this.motors.map((motor) => this.#partners(frame, motor).length));
      this.#pairCounts.set(frame, pairs);
      if (pairs === 0) {
        throw new InputError(
          'testedPairsOnly: none of these motors has a thrust-stand run with any of these propellers; set it to false',
        );
      }
      const count = pairs * pairs * this.#packCount;
      if (frame.groups.length > 1 && count > MOST_TWO_KIND_CANDIDATES) {
        throw new InputError(
          `frames: "${frame.id}" has two kinds of propulsor, which here makes ${count.toExponential(1)} candidates, past the limit of ${MOST_TWO_KIND_CANDIDATES.toExponential(0)}; allow fewer parts, or tested pairs only`,
        );
      }
    }
  }

  /**
   * Counts every candidate with one of these outer motors into `tally`, and visits those that meet `limits`, which the
   * visitor may tighten.
   */
  run(motors: readonly number[], limits: Thresholds, tally: Tally, visit: (candidate: Candidate) => void): void {
    const screening = new Screening(this.#brief, limits);
    const count = (candidate: Candidate): void => {
      tally.feasible++;
      visit(candidate);
    };
    for (const motor of motors) {
      const byPropeller = new Map<number, (PropulsorOption | Unusable)[]>();
      for (const frame of this.frames) {
        const partners = this.#partners(frame, motor);
        const centralCount = frame.groups.length > 1 ? (this.#pairCounts.get(frame) ?? 0) : 1;
        const candidates = partners.length * centralCount * this.#packCount;
        const verdict = screening.ruleOut(frame, this.#options.motorMass(motor));
        const takesOneBoard = frame.groupOf.length <= 4 && this.#options.isLight(motor);
        tally.considered += candidates;
        if (verdict) tally.removed[verdict] += candidates;
        for (const propeller of verdict ? [] : partners) {
          if (!this.#options.arePaired(motor, propeller)) {
            tally.removed.pairing += centralCount * this.#packCount;
            continue;
          }
          const propulsors = cached(byPropeller, 2 * propeller + Number(takesOneBoard), () =>
            this.#options.of(motor, propeller, takesOneBoard),
          );
          for (let index = 0; index < propulsors.length; index++) {
            const option = propulsors[index];
            const voltageClass = this.#voltageClasses[index];
            if (typeof option === 'string') tally.removed[option] += centralCount * voltageClass.packs.length;
            else if (frame.groups.length === 1)
              screening.screen({ frame, propulsors: [option] }, voltageClass, tally, count);
            else {
              const centrals = (this.#centrals ??= this.#centralChoices(frame))[index];
              for (const [reason, pairs] of centrals.unusable)
                tally.removed[reason] += pairs * voltageClass.packs.length;
              for (const central of centrals.propulsors)
                screening.screen({ frame, propulsors: [option, central] }, voltageClass, tally, count);
            }
          }
        }
      }
    }
  }

  #partners(frame: FrameGeometry, motor: number): number[] {
    return this.#options.partnersOf(motor, this.#brief.testedPairsOnly ?? frame.groups.length > 1);
  }

  #centralChoices(frame: FrameGeometry): CentralChoices[] {
    const choices = this.#voltageClasses.map((): CentralChoices => ({ propulsors: [], unusable: new Map() }));
    for (const motor of this.motors) {
      for (const propeller of this.#partners(frame, motor)) {
        this.#options.of(motor, propeller, false).forEach((option, index) => {
          const { propulsors, unusable } = choices[index];
          if (typeof option === 'string') unusable.set(option, (unusable.get(option) ?? 0) + 1);
          else propulsors.push(option);
        });
      }
    }
    return choices;
  }
}
