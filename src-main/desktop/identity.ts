export const APP_NAME = 'Densek';

/** Systems tie shortcuts, file types and upgrades to it, so it never changes. It names no domain. */
export const APP_ID = 'local.densek.Densek';
