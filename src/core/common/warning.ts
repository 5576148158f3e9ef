/** `danger`: it will not fly, or a part will fail. `caution`: it works with little margin. `note`: an assumption. */
export const SEVERITIES = ['danger', 'caution', 'note'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A remark on a result, as data. `src/present/warnings.ts` words it. */
export interface Warning<Code extends string = string, Figures = unknown> {
  /** Stable, in kebab case, for scripts. */
  code: Code;
  severity: Severity;
  /** What the words need, named and scaled as in any other JSON result. */
  figures?: Figures;
  /** Never set by core. The service adds it for scripts, and a search saved by 0.1.0 has it in place of figures. */
  message?: string;
}

/** Any one warning of a table from codes to their figures. */
export type WarningOf<Table> = {
  [Code in keyof Table & string]: Warning<Code, Table[Code]> & { figures: Table[Code] };
}[keyof Table & string];

export const gravestFirst = <Remark extends { severity: Severity }>(warnings: readonly Remark[]): Remark[] =>
  warnings.toSorted((first, second) => SEVERITIES.indexOf(first.severity) - SEVERITIES.indexOf(second.severity));
