import type { AllocatorChoice } from '../allocation/index.ts';
import type { AxesChoice, CascadeGains, Controller, LoopTiming } from '../control/index.ts';
import type { BuildVariation } from './plant/tolerances.ts';
import type { OptionValues } from '../common/index.ts';
import type { LoadedBoard } from './autopilots/boards/board.ts';
import type { SimulationWarning } from './results/warnings.ts';
import type { Weather } from './plant/wind.ts';

/** How our own autopilot is set up. Whatever is left out takes its default. */
export interface AutopilotSetup {
  /** The design's own choice, by default. */
  allocator?: AllocatorChoice;
  /** The PID cascade, by default. `controllerOptions` are resolved here. */
  controller?: Controller;
  controllerOptions?: OptionValues;
  gains?: CascadeGains;
  timing?: LoopTiming;
  axes?: AxesChoice;
}

/** The vehicle as it really is, and its surroundings. */
export interface PlantSetup {
  weather?: Weather;
  /** Multiplies `SENSOR_NOISE`; 0 by default. */
  noise?: number;
  /** Of gusts and noise. */
  seed?: number;
  /** The battery's state of charge at the start, from 0 to 1. */
  charge?: number;
  /** The vehicle that flies departs from its design in this way. */
  variation?: BuildVariation;
  /** The longest step of the integration [s]. */
  plantStep?: number;
}

export interface FlightSetup extends AutopilotSetup, PlantSetup {
  /** Where given, this flies in place of our own autopilot. */
  board?: LoadedBoard;
  /** On what is flying, for the run's warnings. */
  remarks?: SimulationWarning[];
  isCoupled?: boolean;
  /** About how many rows the trace has, at most. */
  traceSamples?: number;
  /** Called now and then with the share of the run that is done. */
  onProgress?: (share: number) => void;
}

/** Samples of the controller between reports of progress. */
export const PROGRESS_SAMPLES = 8192;
