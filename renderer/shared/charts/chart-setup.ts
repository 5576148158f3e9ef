import { Chart, registerables } from 'chart.js';
import annotation from 'chartjs-plugin-annotation';
import zoom from 'chartjs-plugin-zoom';
import { colour } from '../colours.ts';

Chart.register(...registerables, annotation, zoom);

const { defaults } = Chart;
Object.assign(defaults, { animation: false, maintainAspectRatio: false, locale: 'en-GB' });
Object.assign(defaults.font, { family: "'Inter Variable', system-ui, sans-serif", size: 11.5 });
Object.assign(defaults.elements.line, { borderWidth: 1.75, borderJoinStyle: 'round' });
Object.assign(defaults.elements.bar, { borderRadius: 2 });
Object.assign(defaults.plugins.legend, { position: 'bottom' });
Object.assign(defaults.plugins.legend.labels, { boxWidth: 16, boxHeight: 2, padding: 12 });
Object.assign(defaults.plugins.tooltip, {
  borderWidth: 1,
  cornerRadius: 6,
  padding: 8,
  boxWidth: 8,
  boxHeight: 8,
  boxPadding: 4,
});
Object.assign(defaults.scale.ticks, { maxRotation: 0, autoSkipPadding: 14 });
defaults.plugins.colors.enabled = false;

/** Reactive: an effect that calls it runs again when the theme changes. */
export function applyChartTheme(): void {
  defaults.color = colour('muted');
  defaults.borderColor = colour('line');
  Object.assign(defaults.plugins.tooltip, {
    backgroundColor: colour('surface'),
    borderColor: colour('line-strong'),
    titleColor: colour('text'),
    bodyColor: colour('text'),
    footerColor: colour('muted'),
  });
}
