import type { Design } from '../../src/core/design/index.ts';
import { resolveVehicle, type Vehicle } from '../../src/core/vehicle/index.ts';
import { withPlainKeys } from '../../src/present/plain-keys.ts';
import type { SavedDesign } from '../../src/service/designs/commands.ts';
import { call, messageOf } from '../shared/api.ts';
import type { Edit } from '../shared/page-props.ts';
import { toastError } from '../shared/toasts.svelte.ts';
import { advanced, edited, redone, undone, type History } from './edits.ts';

/** A pause this long ends a gesture [ms]. */
const GESTURE_GAP = 1000;

/** One design while it is being edited: its history, and the saving of each change. */
export class DesignSession {
  readonly id: number;
  colour: number;
  /** What another window or the command line has saved meanwhile. Saving waits until the user has chosen. */
  conflict = $state.raw<SavedDesign | null>(null);
  saveError = $state<string | null>(null);
  #stored: Design;
  #revision: number;
  #history: History;
  #gesture = { name: '', time: 0 };
  #saving: Promise<void> | null = null;

  constructor({ id, colour, revision, design }: SavedDesign) {
    this.id = id;
    this.colour = $state(colour);
    this.#history = $state.raw({ past: [], present: resolveVehicle(design), future: [] });
    this.#stored = $state.raw(design);
    this.#revision = revision;
  }

  get vehicle(): Vehicle {
    return this.#history.present;
  }
  get design(): Design {
    return this.vehicle.design;
  }
  get isSaved(): boolean {
    return this.design === this.#stored;
  }
  get canUndo(): boolean {
    return this.#history.past.length > 0;
  }
  get canRedo(): boolean {
    return this.#history.future.length > 0;
  }

  readonly edit: Edit = (change, gesture = '') => {
    let vehicle: Vehicle;
    try {
      vehicle = edited(this.design, change);
    } catch (error) {
      toastError(`That change was not made. ${withPlainKeys(messageOf(error))}`);
      return;
    }
    if (JSON.stringify(vehicle.design) === JSON.stringify(this.design)) return;
    const continues = gesture !== '' && gesture === this.#gesture.name && Date.now() - this.#gesture.time < GESTURE_GAP;
    this.#show(advanced(this.#history, vehicle, continues));
    this.#gesture = { name: gesture, time: Date.now() };
  };

  undo(): void {
    this.#show(undone(this.#history));
  }

  redo(): void {
    this.#show(redone(this.#history));
  }

  #show(history: History): void {
    this.#history = history;
    this.#gesture.name = '';
    void this.save();
  }

  /** Resolves once the design is stored, or cannot be. Edits made during a write go in the next one. */
  save(): Promise<void> {
    return (this.#saving ??= this.#write().finally(() => (this.#saving = null)));
  }

  async #write(): Promise<void> {
    try {
      while (!this.isSaved && !this.conflict) {
        const { id, design } = this;
        const { saved, current } = await call('designs.save', { id, revision: this.#revision, design });
        if (saved) [this.#stored, this.#revision] = [design, current.revision];
        else this.conflict = current;
      }
      this.saveError = null;
    } catch (error) {
      this.saveError = messageOf(error);
    }
  }

  /** Takes up what is stored, if nothing here is unsaved. The step can be undone. */
  follow(stored: SavedDesign): void {
    this.colour = stored.colour;
    if (this.isSaved && stored.revision > this.#revision) this.#adopt(stored);
  }

  #adopt({ design, revision }: SavedDesign): void {
    [this.#stored, this.#revision, this.conflict] = [design, revision, null];
    this.#show(advanced(this.#history, resolveVehicle(design)));
  }

  /** Ends a conflict by showing the stored version. This window's own stays one Undo away. */
  takeTheirs(): void {
    if (this.conflict) this.#adopt(this.conflict);
  }

  setColour(colour: number): void {
    this.colour = colour;
    call('designs.setColour', { id: this.id, colour }).catch(toastError);
  }
}
