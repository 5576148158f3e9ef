// The import rules of docs/architecture.md. They have no exceptions.

/** Each floor of core imports only those before it. */
const FLOORS = [
  'common',
  'math',
  'parts',
  'aero',
  'propulsion',
  'structure',
  'vehicle',
  'authority',
  'flight',
  'mixers',
  'firmware',
  'allocation',
  'control',
  'simulation',
  'logs',
  'design',
  'studies',
];

/** Each layer imports only those of earlier rows. */
const LAYERS = [['core'], ['present'], ['store', 'formats'], ['sitl'], ['service', 'library'], ['desktop'], ['cli']];

const anyOf = (names) => `(${names.join('|')})`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-cycle', {}, { circular: true }),
    rule('no-missing-file', {}, { couldNotResolve: true, path: '^\\.' }),
    rule('floor-is-listed', { path: '^src/core/', pathNot: `^src/core/${anyOf(FLOORS)}/` }, {}),
    ...FLOORS.slice(0, -1).map((floor, index) =>
      rule(
        'floors-in-order',
        { path: `^src/core/${floor}/` },
        { path: `^src/core/${anyOf(FLOORS.slice(index + 1))}/` },
      ),
    ),
    rule(
      'through-the-index',
      { path: '^src/core/([^/]+)/' },
      { path: '^src/core/', pathNot: ['^src/core/$1/', '^src/core/[^/]+/index\\.ts$'] },
    ),
    rule(
      'through-the-index',
      { pathNot: '^src/core/' },
      { path: '^src/core/', pathNot: '^src/core/[^/]+/index\\.ts$' },
    ),
    ...LAYERS.flatMap((row, index) =>
      row.map((layer) =>
        rule(
          'layers-in-order',
          { path: `^src/${layer}/` },
          {
            path: '^(src|renderer|scripts|bench|test)/',
            pathNot: `^src/${anyOf([layer, ...LAYERS.slice(0, index).flat()])}/`,
          },
        ),
      ),
    ),
    rule('runs-in-the-browser', { path: '^(src/core|src/present|renderer)/' }, { dependencyTypes: ['core'] }),
    rule(
      'only-the-store-opens-sqlite',
      { path: '^(src|renderer)/', pathNot: '^src/store/' },
      { path: 'better-sqlite3' },
    ),
    rule(
      'window-calls-the-service',
      { path: '^renderer/' },
      { path: '^src/', pathNot: '^src/(core|present|service)/' },
    ),
    rule(
      'window-takes-only-types',
      { path: '^renderer/' },
      { path: '^src/service/', dependencyTypesNot: ['type-only', 'pre-compilation-only'] },
    ),
  ],
  options: { tsPreCompilationDeps: 'specify', doNotFollow: { path: 'node_modules' }, skipAnalysisNotInRules: true },
};
