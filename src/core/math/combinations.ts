/** Every way to pick `size` of the indices 0 to `count` - 1, each ascending, in dictionary order. */
export function combinations(count: number, size: number): number[][] {
  if (size === 0) return [[]];
  return combinations(count, size - 1).flatMap((start) => {
    const extended: number[][] = [];
    for (let next = (start.at(-1) ?? -1) + 1; next < count; next++) extended.push([...start, next]);
    return extended;
  });
}

/** How many ways there are to pick `size` of `count`. */
export function binomial(count: number, size: number): number {
  if (size < 0 || size > count) return 0;
  let ways = 1;
  for (let picked = 1; picked <= size; picked++) ways = (ways * (count - size + picked)) / picked;
  return Math.round(ways);
}
