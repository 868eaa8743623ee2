import { protocol, session } from 'electron';
import { readPageFile } from '../server/page-files';

const SCHEME = 'densek';
export const PAGE_URL = `${SCHEME}://app/`;

/** Electron accepts this only before `ready`. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...init } = await readPageFile(new URL(url).pathname);
    return new Response(body, init);
  });

  // The Copy buttons need this one.
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_page, permission) => isAllowed(permission));
  defaultSession.setPermissionRequestHandler((_page, permission, reply) =>
    reply(isAllowed(permission)),
  );
}
