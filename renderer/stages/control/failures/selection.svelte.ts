import { capitalised, rotorsNamed } from '../../../../src/present/failures/wording.ts';
import { countOf } from '../../../../src/core/common/index.ts';
import { route } from '../../../shared/navigation.svelte.ts';

/** The rotors that the user has stopped or worn, to see what happens. It is no part of the design. */
export class Selection {
  /** Numbered from 1, ascending. */
  failed = $state.raw<number[]>([]);
  /** Each rotor's health, whether or not it is stopped as well. */
  health = $state.raw<number[]>([]);

  constructor(rotorCount: number) {
    this.health = Array.from({ length: rotorCount }, () => 1);
  }

  /** For a task's input. */
  get case(): { failed: number[]; health: number[] } {
    return { failed: this.failed, health: this.health };
  }

  get wornCount(): number {
    return this.health.filter((share) => share < 1).length;
  }

  get isSound(): boolean {
    return this.failed.length === 0 && this.wornCount === 0;
  }

  get title(): string {
    if (this.isSound) return 'Every rotor working';
    const stopped = this.failed.length > 0 && `${capitalised(rotorsNamed(this.failed))} stopped`;
    return [stopped, this.wornCount > 0 && `${countOf(this.wornCount, 'rotor')} worn`].filter(Boolean).join(', ');
  }

  is(rotors: readonly number[]): boolean {
    return rotors.join() === this.failed.join();
  }

  toggle(rotor: number): void {
    const others = this.failed.filter((other) => other !== rotor);
    this.failed = this.failed.includes(rotor) ? others : [...others, rotor].sort((a, b) => a - b);
  }

  wear(rotor: number, share: number): void {
    this.health = this.health.with(rotor - 1, share);
  }

  restore(): void {
    this.failed = [];
    this.health = this.health.map(() => 1);
  }
}

let latest: { key: string; selection: Selection } | undefined;

/** The Failures and Controllability pages share one, until another design is opened or the rotor count changes. */
export function selectionFor(rotorCount: number): Selection {
  const key = `${route.rest[0]} ${rotorCount}`;
  if (latest?.key !== key) latest = { key, selection: new Selection(rotorCount) };
  return latest.selection;
}
