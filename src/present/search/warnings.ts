export const SEARCH_WARNINGS = {};
