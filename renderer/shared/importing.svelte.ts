/** The files in the import dialog, or null while it is closed. `count` rises with each finished import. */
export const importing = $state<{ files: File[] | null; count: number }>({ files: null, count: 0 });

/** Opens the import dialog, on these files or empty. */
export function openImport(files: File[] = []): void {
  importing.files = files;
}
