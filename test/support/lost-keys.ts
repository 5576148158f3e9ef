const isRecord = (value) => typeof value === 'object' && value !== null;

/**
 * The paths of the keys that some value of `before` has and none of `after`, or whose values are of another type.
 * The items of arrays are pooled. A null or an empty array may stand for anything, since results can be corrected.
 */
function lostAmong(before, after, path) {
  const [old, now] = [before, after].map((values) => values.filter((value) => value !== null));
  if (old.length === 0 || now.length === 0) return [];
  const typeOf = (value) => (Array.isArray(value) ? 'array' : typeof value);
  if (!now.some((value) => old.some((earlier) => typeOf(earlier) === typeOf(value)))) return [path];
  if (old.every(Array.isArray)) return lostAmong(old.flat(), now.flat(), `${path}[]`);

  const valuesOf = (values, key) =>
    values.filter((value) => isRecord(value) && key in value).map((value) => value[key]);
  return [...new Set(old.filter(isRecord).flatMap(Object.keys))].flatMap((key) => {
    const kept = valuesOf(now, key);
    return kept.length === 0 ? [`${path}.${key}`] : lostAmong(valuesOf(old, key), kept, `${path}.${key}`);
  });
}

export const lostKeys = (before, after) => lostAmong([before], [after], '');
