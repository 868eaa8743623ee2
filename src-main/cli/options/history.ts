import type { Command } from 'commander';

export interface HistoryOptions {
  db?: string;
}

export interface SavingOptions extends HistoryOptions {
  save: boolean;
}

export function addHistoryOptions(command: Command): Command {
  return command.option(
    '--db <PATH>',
    "the history's file; by default $DENSEK_DB, or else the app's",
  );
}

export function addSavingOptions(command: Command): Command {
  return addHistoryOptions(command).option('--no-save', 'keep no record in the history');
}
