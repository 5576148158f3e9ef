/** A coordinate is flat when the earlier ones explain all but this share of it. */
const DEPENDENT = 1e-11;
/** A coordinate this much smaller than the largest holds only rounding. */
const NEGLIGIBLE = 1e-14;

/**
 * Changes coordinates, in place, so that a set of vectors spreads equally in every direction that it spans: modified
 * Gram-Schmidt on the rows of the matrix whose columns they are. `vectors` holds them one after another. Fills the
 * lower triangular `transform` (by rows; new = transform · old) and marks the `flat` coordinates, in which every
 * vector is then exactly zero. Returns the rank.
 */
export function whiten(vectors: Float64Array, size: number, transform: Float64Array, flat: Uint8Array): number {
  const product = (a: number, b: number): number => {
    let total = 0;
    for (let start = 0; start < vectors.length; start += size) total += vectors[start + a] * vectors[start + b];
    return total;
  };
  let largest = 0;
  for (let row = 0; row < size; row++) largest = Math.max(largest, Math.sqrt(product(row, row)));
  let rank = 0;
  transform.fill(0);
  for (let row = 0; row < size; row++) {
    transform[row * size + row] = 1;
    const before = Math.sqrt(product(row, row));
    for (let earlier = 0; earlier < row; earlier++) {
      const overlap = product(row, earlier);
      if (overlap === 0) continue;
      for (let start = 0; start < vectors.length; start += size) {
        vectors[start + row] -= overlap * vectors[start + earlier];
      }
      for (let k = 0; k <= earlier; k++) transform[row * size + k] -= overlap * transform[earlier * size + k];
    }
    const after = Math.sqrt(product(row, row));
    const isFlat = after <= DEPENDENT * before || after <= NEGLIGIBLE * largest;
    const scale = 1 / (isFlat ? largest || 1 : after);
    for (let start = 0; start < vectors.length; start += size) vectors[start + row] *= isFlat ? 0 : scale;
    for (let k = 0; k <= row; k++) transform[row * size + k] *= scale;
    flat[row] = isFlat ? 1 : 0;
    if (!isFlat) rank++;
  }
  return rank;
}
