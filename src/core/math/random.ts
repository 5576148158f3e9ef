/** Uniform on [0, 1). */
export type Random = () => number;

/** A repeatable stream: a Weyl sequence through the 32-bit finaliser of MurmurHash3. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed | 0, 0x2c1b3c6d);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const uniform = (random: Random, least: number, most: number): number => least + (most - least) * random();

/** Mean 0 and standard deviation 1, by the Box-Muller transform. */
export const gaussian = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
