/** Position [m], spin as the sign of KM, and the thrust axis where it is not upright. */
type StockRotor = [x: number, y: number, z: number, spin: 1 | -1, axis?: [number, number, number]];

const KM = 0.05;

function airframe(rotors: StockRotor[], more: Record<string, number> = {}): Map<string, number> {
  const values = new Map(Object.entries({ CA_AIRFRAME: 0, CA_ROTOR_COUNT: rotors.length, ...more }));
  rotors.forEach(([PX, PY, PZ, spin, [AX, AY, AZ] = [0, 0, -1]], index) => {
    for (const [field, value] of Object.entries({ PX, PY, PZ, AX, AY, AZ, KM: spin * KM })) {
      values.set(`CA_ROTOR${index}_${field}`, value);
    }
  });
  return values;
}

// prettier-ignore
const quadX = (x: number, y: number, spin: 1 | -1 = 1, rearY = y): StockRotor[] =>
  [[x, y, 0, spin], [-x, -rearY, 0, spin], [x, -y, 0, -spin as 1 | -1], [-x, rearY, 0, -spin as 1 | -1]];

// prettier-ignore
const hexaX = (radius: number, x: number): StockRotor[] => [
  [0, radius, 0, -1], [0, -radius, 0, 1], [x, -radius / 2, 0, -1], [-x, radius / 2, 0, 1], [x, radius / 2, 0, 1], [-x, -radius / 2, 0, -1],
];

/** Motors 6 and 12 are at x = -0.344 in PX4's own file, where symmetry would have -0.433. */
const dodecaLayer = (z: number, sense: 1 | -1): StockRotor[] =>
  hexaX(0.5, 0.433).map(([x, y, , spin], index) => [index === 5 ? -0.344 : x, y, z, (spin * sense) as 1 | -1]);

const [CUBE, LONG, SHORT, UP] = [0.14435, 0.788675, 0.211325, 0.57735];
const GENERIC_QUADS = [4001, 4014, 4015, 4016, 4017, 4019, 4020, 4050, 4052, 4053, 4061, 4071, 4073, 4500];

/** The geometry that each multirotor value of `SYS_AUTOSTART` gives a parameter that a file leaves out. */
// prettier-ignore
export const PX4_AIRFRAMES: ReadonlyMap<number, ReadonlyMap<string, number>> = new Map([
  ...GENERIC_QUADS.map((id) => [id, airframe(quadX(1, 1))] as const),
  [4041, airframe(quadX(1, 1, -1))],
  [4601, airframe(quadX(0.0762, 0.09525))],
  [4901, airframe([[1, 1, 0, 1], [-1, 1, 0, -1], [-1, -1, 0, 1], [1, -1, 0, -1]])],
  [5001, airframe([[0, 1, 0, 1], [0, -1, 0, 1], [1, 0, 0, -1], [-1, 0, 0, -1]])],
  [6001, airframe(hexaX(0.5, 0.43))],
  [6002, airframe(hexaX(0.5, 0.43))],
  [6011, airframe(hexaX(1, 0.866025))],
  [7001, airframe([
    [0.5, 0, 0, -1], [-0.5, 0, 0, 1], [-0.25, -0.43, 0, -1], [0.25, 0.43, 0, 1], [0.25, -0.43, 0, 1], [-0.25, 0.43, 0, -1],
  ])],
  [8001, airframe([
    [0.46, 0.19, 0, -1], [-0.46, -0.19, 0, -1], [0.19, 0.46, 0, 1], [-0.46, 0.19, 0, 1],
    [0.46, -0.19, 0, 1], [-0.19, -0.46, 0, 1], [0.19, -0.46, 0, -1], [-0.19, 0.46, 0, -1],
  ])],
  [8011, airframe([
    [CUBE, -CUBE, -CUBE, 1, [-LONG, -SHORT, -UP]], [-CUBE, -CUBE, -CUBE, 1, [SHORT, -LONG, UP]],
    [CUBE, CUBE, -CUBE, 1, [-SHORT, LONG, UP]], [-CUBE, CUBE, -CUBE, 1, [LONG, SHORT, -UP]],
    [CUBE, -CUBE, CUBE, 1, [LONG, SHORT, -UP]], [-CUBE, -CUBE, CUBE, 1, [-SHORT, LONG, UP]],
    [CUBE, CUBE, CUBE, 1, [SHORT, -LONG, UP]], [-CUBE, CUBE, CUBE, 1, [-LONG, -SHORT, -UP]],
  ], { CA_R_REV: 255 })],
  [9001, airframe([
    [0.5, 0, 0, -1], [-0.5, 0, 0, -1], [0.35, 0.35, 0, 1], [-0.35, 0.35, 0, 1],
    [0.35, -0.35, 0, 1], [-0.35, -0.35, 0, 1], [0, -0.5, 0, -1], [0, 0.5, 0, -1],
  ])],
  [10015, airframe(quadX(0.1515, 0.245, 1, 0.1875))],
  [11001, airframe([
    [0.25, 0.433, -0.05, -1], [0.25, 0.433, 0.05, 1], [-0.5, 0, -0.05, -1], [-0.5, 0, 0.05, 1],
    [0.25, -0.433, -0.05, -1], [0.25, -0.433, 0.05, 1],
  ])],
  [12001, airframe([
    [0.35, 0.35, -0.05, 1], [0.35, -0.35, -0.05, -1], [-0.35, -0.35, -0.05, 1], [-0.35, 0.35, -0.05, -1],
    [0.35, -0.35, 0.05, 1], [0.35, 0.35, 0.05, -1], [-0.35, 0.35, 0.05, 1], [-0.35, -0.35, 0.05, -1],
  ])],
  [14001, airframe(
    [[0.25, 0.433, 0, 1], [0.25, -0.43, 0, 1], [-0.5, 0, 0, 1]],
    { CA_AIRFRAME: 8, CA_ROTOR2_TILT: 1, CA_SV_TL_COUNT: 1 },
  )],
  [24001, airframe([...dodecaLayer(0.05, -1), ...dodecaLayer(-0.05, 1)])],
]);
