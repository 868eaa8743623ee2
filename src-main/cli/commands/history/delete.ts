import type { Command } from 'commander';
import { countOf } from '../../../../src-shared/wording/numbers';
import { RESTORABLE_DAYS } from '../../../store/upkeep';
import { printJson, printSections } from '../../output/print';
import { addSubcommand, parseRunIds, withHistory, type SubcommandOptions } from './subcommand';

export function addDeleteCommands(parent: Command): void {
  addSubcommand(parent, 'delete <RUN...>', 'delete runs').action(deleteRuns);
  const description = `bring back runs that were deleted in the last ${RESTORABLE_DAYS} days`;
  addSubcommand(parent, 'restore <RUN...>', description).action(restoreRuns);
}

function deleteRuns(texts: string[], options: SubcommandOptions): void {
  const runIds = parseRunIds(texts);
  withHistory(options, (history) => history.deleteRuns(runIds));
  if (options.json) return printJson({ deleted: runIds });
  const undo = `"densek history restore ${runIds.join(' ')}"`;
  printSections(
    `Deleted ${countOf(runIds.length, 'run')}. For ${RESTORABLE_DAYS} days, ${undo} undoes this.`,
  );
}

function restoreRuns(texts: string[], options: SubcommandOptions): void {
  const runIds = parseRunIds(texts);
  withHistory(options, (history) => history.restoreRuns(runIds));
  if (options.json) return printJson({ restored: runIds });
  printSections(`Restored ${countOf(runIds.length, 'run')}.`);
}
