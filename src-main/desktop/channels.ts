/** The IPC channels between the preload and the main process. */
export const CHANNELS = {
  call: 'densek:call',
  stagePath: 'densek:stage-path',
  stageContent: 'densek:stage-content',
  pickFile: 'densek:pick-file',
  saveFile: 'densek:save-file',
  setTheme: 'densek:set-theme',
  event: 'densek:event',
} as const;

/** The main process prints this once its page has loaded, for the command that launched it. */
export const STARTED_LINE = 'Densek has opened its window.';
