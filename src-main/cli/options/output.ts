import type { Command } from 'commander';

export interface OutputOptions {
  json?: boolean;
}

export function addOutputOptions(command: Command): Command {
  return command.option('--json', 'print one JSON document');
}
