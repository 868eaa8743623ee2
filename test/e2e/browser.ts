import { findProgram } from '../support/find-program.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** The first Chromium or Chrome on PATH, if there is one. */
export const BROWSER_PATH = findProgram(...NAMES);
