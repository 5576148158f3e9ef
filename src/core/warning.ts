/** A remark on a result. The message says what is wrong and what to change. */
export interface Warning {
  /** Stable, in kebab case, for scripts. */
  code: string;
  message: string;
  /** `danger`: it will not fly, or a part will fail. `caution`: it works with little margin. `note`: an assumption. */
  severity: 'danger' | 'caution' | 'note';
}

export const SEVERITY_WORDS = { danger: 'Danger', caution: 'Caution', note: 'Note' };
