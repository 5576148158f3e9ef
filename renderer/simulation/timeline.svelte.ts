import { clamp } from '../../src/core/math/index.ts';

/** Of the whole run: a narrower window would hold too few samples to show anything. */
const NARROWEST = 0.005;

/** The cursor and the zoom that the charts and the replay share [s]. */
export class Timeline {
  readonly end: number;
  time = $state(0);
  window = $state.raw<[number, number]>([0, 0]);
  isPlaying = $state(false);

  constructor(end: number) {
    this.end = end;
    this.window = [0, end];
  }

  get isZoomed(): boolean {
    return this.window[0] > 0 || this.window[1] < this.end;
  }

  /** Moving the cursor by hand stops the replay. */
  seek(time: number): void {
    this.isPlaying = false;
    this.time = clamp(time, 0, this.end);
  }

  zoomTo(from: number, to: number): void {
    const width = clamp(Math.abs(to - from), NARROWEST * this.end, this.end);
    const start = clamp((from + to - width) / 2, 0, this.end - width);
    this.window = [start, start + width];
  }

  /** About the cursor. A factor above 1 zooms out. */
  zoomBy(factor: number): void {
    const half = (factor * (this.window[1] - this.window[0])) / 2;
    this.zoomTo(this.time - half, this.time + half);
  }

  resetZoom(): void {
    this.window = [0, this.end];
  }
}
