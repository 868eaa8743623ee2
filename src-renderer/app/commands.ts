import type { AppCommand } from '../../src-shared/api';

const handlers = new Map<AppCommand, () => void>();

/** Lets a view answer a menu item or shortcut. Returns the undoing, so it fits in an `$effect`. */
export function onCommand(command: AppCommand, handler: () => void): () => void {
  handlers.set(command, handler);
  return () => {
    if (handlers.get(command) === handler) handlers.delete(command);
  };
}

/** Returns false if no view answers the command now. */
export function runCommand(command: AppCommand): boolean {
  const handler = handlers.get(command);
  handler?.();
  return handler !== undefined;
}
