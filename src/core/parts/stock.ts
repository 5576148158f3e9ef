/** Wire and connectors, chosen by current. Each choice grows with the current and never lightens. */

export interface Wire {
  awg: number;
  /** Of one conductor with its silicone [kg/m], [Ω/m]. */
  massPerLength: number;
  resistancePerLength: number;
  /** For a whole flight, in moving air [A]. */
  current: number;
}

/** Copper at 20 °C [Ω m], [kg/m³]. */
const [RESISTIVITY, COPPER_DENSITY] = [1.724e-8, 8960];
/** Our estimate of the insulation: it makes 12 AWG 43 g/m. */
const INSULATED_OVER_BARE = 1.45;

/** The gauge's own definition gives the area; 0 is the thickest here. The rating is ours: 42 A at 12 AWG, 11 A at 20. */
function wireOf(awg: number): Wire {
  const area = (Math.PI / 4) * (0.127e-3 * 92 ** ((36 - awg) / 39)) ** 2;
  return {
    awg,
    massPerLength: INSULATED_OVER_BARE * COPPER_DENSITY * area,
    resistancePerLength: RESISTIVITY / area,
    current: 18 * (1e6 * area) ** 0.7,
  };
}

const WIRES = [30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2, 0].map(wireOf);

/** The thinnest that carries a current [A] with no more than `mostDrop` [V] over `length` [m] of conductor; else the thickest. */
export function wireFor(current: number, length = 0, mostDrop = Infinity): Wire {
  for (const wire of WIRES) {
    if (wire.current >= current && wire.resistancePerLength * length * current <= mostDrop) return wire;
  }
  return WIRES[WIRES.length - 1];
}

export interface Connector {
  name: string;
  /** Continuous [A]. */
  current: number;
  /** Of the plug or the socket [kg]. */
  mass: number;
  /** Of both contacts [Ω]. */
  resistance: number;
}

/** The XT60's rating and resistance and the AS150's rating are Amass's. The other figures are our estimates. */
const CONNECTORS: Connector[] = [
  { name: 'BT2.0', current: 6, mass: 0.0003, resistance: 0.006 },
  { name: 'XT30', current: 15, mass: 0.001, resistance: 0.0024 },
  { name: 'XT60', current: 35, mass: 0.0035, resistance: 0.002 },
  { name: 'XT90', current: 45, mass: 0.008, resistance: 0.001 },
  { name: 'AS150', current: 70, mass: 0.016, resistance: 0.0005 },
];

/** The smallest that carries a current [A]; past the largest, as many of those side by side as it takes. */
export function connectorFor(current: number): Connector & { count: number } {
  const {
    name,
    current: rating,
    mass,
    resistance,
  } = CONNECTORS.find((one) => one.current >= current) ?? CONNECTORS[CONNECTORS.length - 1];
  const count = Math.max(1, Math.ceil(current / rating));
  return { name, current: rating, mass, resistance, count };
}
