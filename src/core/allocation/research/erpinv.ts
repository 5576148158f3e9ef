import { WRENCH_AXES, type WrenchAxis } from '../../vehicle/index.ts';
import { columnAllocator } from '../column-allocator.ts';
import { redistribution } from '../kernels/redistribution.ts';
import { capacityShares } from '../../mixers/index.ts';

const MAIN_AXES = WRENCH_AXES.slice(0, 4);
/** Every order of three of the four main axes; the fourth comes last. */
const ORDERS = MAIN_AXES.flatMap((first) =>
  MAIN_AXES.flatMap((second) => MAIN_AXES.map((third) => [first, second, third])),
).filter((order) => new Set(order).size === 3);

export const erpinv = columnAllocator({
  id: 'erpinv',
  name: 'Axis-priority redistribution (ERPINV)',
  family: 'research',
  summary: 'Redistributes; when too few rotors are left it meets the axes in your order and gives up the last.',
  exact: false,
  takesRateLimits: true,
  options: [
    {
      key: 'priority',
      label: 'Priority',
      help: 'The three axes to keep, most important first.',
      type: 'choice',
      default: 'roll-pitch-thrust',
      choices: ORDERS.map((order) => ({ id: order.join('-'), name: order.join(', '), aliases: [order.join()] })),
    },
  ],
  solver(problem, { options }) {
    const named = String(options.priority).split('-') as WrenchAxis[];
    const order = [...new Set([...named, ...WRENCH_AXES])].map((name) => WRENCH_AXES.indexOf(name));
    const priority = order.filter((axis) => axis < problem.axes).slice(0, -1);
    return redistribution(problem, capacityShares(problem), priority);
  },
});
