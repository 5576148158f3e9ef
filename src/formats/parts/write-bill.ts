import { fileStem } from '../../core/common/index.ts';
import { priceDesign, type PartsListWarning } from '../../core/design/index.ts';
import { range } from '../../core/math/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { BYTE_ORDER_MARK, writeCsv, type CsvCell } from '../../present/csv.ts';
import { shoppingList } from '../../present/parts/shopping-list.ts';
import type { Written } from '../autopilots/written.ts';

const HEADER = [
  'Item',
  'Name',
  'Specification',
  'Quantity',
  'Mass each (g)',
  'Mass (g)',
  'Mass is',
  'Price each',
  'Price',
  'Catalogue id',
  'Source',
  'Sold as',
];
const MASS_IS = { weighed: 'weighed', maker: 'stated', estimated: 'estimated' };
const grams = (mass: number): number => Math.round(1e4 * mass) / 10;
const money = (price?: number | null): number | null => (price == null ? null : Number(price.toFixed(2)));

/** The shopping list with its masses, which add up to the design's, at the prices that the design holds. */
export function writeBill(vehicle: Vehicle): Written {
  const { design } = vehicle;
  const lines = shoppingList(vehicle);
  const rows = lines.map(({ item, part = {}, specification, count, soldAs, mass, provenance }): CsvCell[] => {
    const masses = mass === 0 ? [null, null, null] : [grams(mass / count), grams(mass), MASS_IS[provenance]];
    const { name, price, id, source } = part;
    return [item, name, specification, count, ...masses, price, money(price && price * count), id, source, soldAs];
  });
  const { total, unpriced } = priceDesign(design);
  const unchosen = lines.filter(({ status }) => status === 'unchosen').length;
  const table = [
    HEADER,
    ...rows,
    ['Total', design.name, null, null, null, grams(vehicle.mass), null, null, money(total), null, null, null],
  ];
  const missing: PartsListWarning = { code: 'prices-missing', severity: 'note', figures: { unpriced, unchosen } };
  const text = BYTE_ORDER_MARK + writeCsv(table);
  return {
    summary: 'A shopping list, with quantities, masses and any prices.',
    files: [{ name: `${fileStem(design.name)}-bom.csv`, description: 'For a spreadsheet', text, table }],
    motorOrder: range(vehicle.rotors.length),
    warnings: unpriced + unchosen > 0 ? [missing] : [],
    steps: ['Propellers are listed by their hand. Tubes, wire and connectors are sized by estimate: check them first.'],
  };
}
