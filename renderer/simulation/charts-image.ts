import { colour } from '../shared/colours.ts';

export interface LegendItem {
  label: string;
  ink: string;
  dash: number[];
}

const SCALE = 2;
const MARGIN = 16;
const LINE = 20;
const SAMPLE = 22;
const COLUMNS = 2;
const font = (weight: number, size: number): string => `${weight} ${size}px 'Inter Variable', sans-serif`;

/** The figures under `root` as one picture, with a heading and a legend. */
export function chartsImage(root: HTMLElement, heading: string, legend: readonly LegendItem[]): Promise<Blob | null> {
  const figures = [...root.querySelectorAll('figure')].flatMap((figure) => {
    const chart = figure.querySelector('canvas');
    return chart ? [{ chart, title: `${figure.dataset.title} against time (s)` }] : [];
  });
  const cell = {
    width: Math.max(320, ...figures.map(({ chart }) => chart.clientWidth)) + MARGIN,
    height: Math.max(0, ...figures.map(({ chart }) => chart.clientHeight)) + LINE + MARGIN,
  };
  const chartsTop = MARGIN + LINE * (1.5 + Math.ceil(legend.length / COLUMNS)) + MARGIN / 2;
  const width = MARGIN + COLUMNS * cell.width;
  const height = chartsTop + Math.ceil(figures.length / COLUMNS) * cell.height;

  const canvas = Object.assign(document.createElement('canvas'), { width: SCALE * width, height: SCALE * height });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(SCALE, SCALE);
  pen.fillStyle = colour('surface');
  pen.fillRect(0, 0, width, height);
  Object.assign(pen, { fillStyle: colour('text'), textBaseline: 'middle', lineWidth: 2.5, font: font(600, 15) });
  pen.fillText(heading, MARGIN, MARGIN + LINE / 2);

  const leftOf = (index: number): number => MARGIN + (index % COLUMNS) * cell.width;
  pen.font = font(400, 12);
  legend.forEach(({ label, ink, dash }, index) => {
    const y = MARGIN + LINE * (2 + Math.floor(index / COLUMNS));
    pen.strokeStyle = ink;
    pen.setLineDash(dash);
    pen.stroke(new Path2D(`M ${leftOf(index)} ${y} h ${SAMPLE}`));
    pen.fillText(label, leftOf(index) + SAMPLE + 6, y, cell.width - SAMPLE - MARGIN);
  });
  pen.font = font(600, 12);
  figures.forEach(({ chart, title }, index) => {
    const top = chartsTop + Math.floor(index / COLUMNS) * cell.height;
    pen.fillText(title, leftOf(index), top + LINE / 2);
    pen.drawImage(chart, leftOf(index), top + LINE, chart.clientWidth, chart.clientHeight);
  });
  return new Promise((resolve) => canvas.toBlob(resolve, 'image/png'));
}
