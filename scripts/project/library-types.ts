import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const { dirname, join, relative } = posix;

/** A comment, which may hold an example, or else the name of an imported module. */
const COMMENT_OR_IMPORT = /\/\*.*?\*\/|\/\/[^\n]*|(?<=\bfrom ['"]|\bimport\(['"])([\w@./-]+)(?=['"])/gs;

const copyOf = (path: string): string => path.replace(/^node_modules\//, 'dist/types/');
const declarationOf = (module: string): string => module.replace(/\.([cm]?)js$/, '.d.$1ts');
const moduleOf = (declaration: string): string => declaration.replace(/\.d\.([cm]?)ts$/, '.$1js');

function entryOf(packageName: string): string {
  const folder = `node_modules/${packageName}`;
  return join(folder, JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).types);
}

/**
 * Packages that the build bundles are not installed for users. So this copies the declarations that the library's own
 * import from them into dist/types/, and points those imports at the copies.
 */
export function bundleImportedTypes(): void {
  // It grows while it is walked.
  const files = new Set(globSync('dist/**/*.d.ts').map((file) => file.replaceAll('\\', '/')));
  for (const file of files) {
    const target = copyOf(file);
    const text = readFileSync(file, 'utf8').replace(COMMENT_OR_IMPORT, (found, name?: string) => {
      if (!name || (name.startsWith('.') && target === file)) return found;
      const imported = name.startsWith('.') ? join(dirname(file), declarationOf(name)) : entryOf(name);
      files.add(imported);
      return `./${relative(dirname(target), moduleOf(copyOf(imported)))}`;
    });
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}
