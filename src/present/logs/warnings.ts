import { READING_WARNINGS } from './reading-warnings.ts';

export const LOG_WARNINGS = { ...READING_WARNINGS };
