import type { Design, Report } from '../../src/core/design/index.ts';
import type { Vehicle } from '../../src/core/vehicle/index.ts';
import type { Query } from './query.svelte.ts';

/**
 * Changes the design: `change` gets a copy to alter. The edit saves itself and can be undone; edits in quick
 * succession with the same `gesture` (a drag, a slider) undo as one. An edit that makes the design invalid is dropped
 * with a message.
 */
export type Edit = (change: (draft: Design) => void, gesture?: string) => void;

/** The design that is being edited. The design is always valid, and is replaced whole on each edit. */
export interface DesignProps {
  design: Design;
  vehicle: Vehicle;
  /** For `seriesColour`. */
  colour: number;
  edit: Edit;
}

/** What every page of the Editor is given. */
export interface PageProps extends DesignProps {
  /** Of the saved design. */
  id: number;
  report: Query<Report>;
}
