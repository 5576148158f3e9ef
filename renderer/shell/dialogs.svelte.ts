/** The app-wide dialog that is open, if any. */
export const dialogs = $state<{ open: 'settings' | 'new-design' | null }>({ open: null });
