export function inner(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

export const norm = (a: ArrayLike<number>): number => Math.sqrt(inner(a, a));

/**
 * A QR factorisation that grows one vector at a time and turns away dependent ones, which is what active-set methods
 * need. Gram-Schmidt, run twice, so the basis is orthogonal to working precision.
 */
export class OrthonormalBasis {
  readonly vectors: number[][] = [];
  /** The k-th vector that was accepted is Σ coordinates[k][j] · vectors[j], for j up to k. */
  readonly coordinates: number[][] = [];

  /** `vector` as its coordinates in the basis, and the rest, which is at right angles to the basis. */
  split(vector: readonly number[]): { along: number[]; rest: number[] } {
    const rest = vector.slice();
    const along = this.vectors.map(() => 0);
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < along.length; k++) {
        const unit = this.vectors[k];
        const share = inner(unit, rest);
        along[k] += share;
        for (let index = 0; index < rest.length; index++) rest[index] -= share * unit[index];
      }
    }
    return { along, rest };
  }

  /** Accepts `vector` if it lies more than `tolerance` from the span so far. */
  add(vector: readonly number[], tolerance: number): boolean {
    const { along, rest } = this.split(vector);
    const size = norm(rest);
    if (!(size > tolerance)) return false;
    this.vectors.push(rest.map((entry) => entry / size));
    along.push(size);
    this.coordinates.push(along);
    return true;
  }

  /** The weights on the accepted vectors that make the point with coordinates `along`. */
  weightsFor(along: readonly number[]): number[] {
    const weights = along.slice();
    for (let k = weights.length - 1; k >= 0; k--) {
      weights[k] /= this.coordinates[k][k];
      for (let j = 0; j < k; j++) weights[j] -= weights[k] * this.coordinates[k][j];
    }
    return weights;
  }

  /** The coordinates of the point in the span whose inner products with the accepted vectors are `products`. */
  coordinatesFor(products: readonly number[]): number[] {
    const along: number[] = [];
    this.coordinates.forEach((row, k) => along.push((products[k] - inner(along, row)) / row[k]));
    return along;
  }

  /** The point with coordinates `along`, in a space of `size` dimensions. */
  pointAt(along: readonly number[], size: number): number[] {
    const point = new Array<number>(size).fill(0);
    this.vectors.forEach((unit, k) => {
      for (let index = 0; index < size; index++) point[index] += along[k] * unit[index];
    });
    return point;
  }
}
