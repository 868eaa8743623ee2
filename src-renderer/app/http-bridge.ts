import type { AppEvent, Bridge, Outcome } from '../../src-shared/api';
import type { StagedFile } from '../../src-shared/api/networks';
import { MAX_UPLOAD_BYTES, ROUTES, TOKEN_PARAMETER } from '../../src-shared/api/http';
import { UPLOAD_TOO_LARGE } from '../../src-shared/api/http';

const RECONNECT_MILLISECONDS = 1000;
const DOWNLOAD_MILLISECONDS = 60_000;
const SERVER_GONE =
  'Densek’s server does not answer. If it has stopped, run "densek serve" and open the address that it prints.';

/** The token stays in the address, so a reload or a second tab has it too. */
function authorisation(): HeadersInit {
  const token = new URLSearchParams(location.search).get(TOKEN_PARAMETER) ?? '';
  return { Authorization: `Bearer ${encodeURIComponent(token)}` };
}

export function createHttpBridge(): Bridge {
  const listeners = new Set<(event: AppEvent) => void>();
  // Calls wait for the stream, or the events that they cause could be missed.
  const listening = new Promise<void>((resolve) => {
    followWhileVisible(
      (event) => listeners.forEach((listener) => deliver(listener, event)),
      resolve,
    );
  });

  return {
    host: 'browser',
    async call(method, args) {
      await listening;
      return post(ROUTES.call, JSON.stringify({ method, args }));
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    stageFile,
    async pickFile() {
      const file = await chooseFile();
      return file ? stageFile(file) : { ok: true, result: null };
    },
    saveFile(suggestedName, content) {
      const href = URL.createObjectURL(new Blob([content.slice()]));
      Object.assign(document.createElement('a'), { href, download: suggestedName }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
      return Promise.resolve({ ok: true, result: true });
    },
  };
}

/** A listener that throws must not look like a broken connection. */
function deliver(listener: (event: AppEvent) => void, event: AppEvent): void {
  queueMicrotask(() => listener(event));
}

async function post<Result>(route: string, body: BodyInit): Promise<Outcome<Result>> {
  try {
    const response = await fetch(route, { method: 'POST', headers: authorisation(), body });
    return (await response.json()) as Outcome<Result>;
  } catch {
    return { ok: false, error: { kind: 'fault', message: SERVER_GONE } };
  }
}

async function stageFile(file: File): Promise<Outcome<StagedFile>> {
  if (file.size > MAX_UPLOAD_BYTES) return { ok: false, error: UPLOAD_TOO_LARGE };
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    const message = `${file.name}: This is a folder, or a file that cannot be read.`;
    return { ok: false, error: { kind: 'input', message } };
  }
  return post(`${ROUTES.upload}?${new URLSearchParams({ name: file.name })}`, file);
}

function chooseFile(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file' });
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve(input.files?.[0]);
    };
    // Outside the document, it could be collected as garbage while its dialog is open.
    input.hidden = true;
    document.body.append(input);
    input.click();
  });
}

/** A browser allows one server about six connections, so a hidden tab gives up its own. */
function followWhileVisible(emit: (event: AppEvent) => void, onTried: () => void): void {
  let following: AbortController | undefined;
  const follow = (isBehind: boolean): void => {
    following?.abort();
    if (document.hidden) return onTried();
    following = new AbortController();
    void followEvents(emit, onTried, isBehind, following.signal);
  };
  document.addEventListener('visibilitychange', () => follow(true));
  follow(false);
}

/** Reads the event stream, and opens it again whenever it breaks, until the token is refused. */
async function followEvents(
  emit: (event: AppEvent) => void,
  onTried: () => void,
  isBehind: boolean,
  signal: AbortSignal,
): Promise<void> {
  let wasWarned = false;
  for (let attempt = 0; ; attempt++) {
    const response = await fetch(ROUTES.events, { headers: authorisation(), signal }).catch(
      () => null,
    );
    onTried();
    if (signal.aborted) return;
    if (response?.ok && response.body) {
      wasWarned = false;
      if (isBehind || attempt > 0) emit({ type: 'history' });
      // However the stream ends, the next attempt tells whether the server is gone.
      await readEvents(response.body, emit).catch(() => {});
    } else if (response) {
      const refusal = (await response.json().catch(() => null)) as Outcome<never> | null;
      const message = refusal?.ok === false ? refusal.error.message : SERVER_GONE;
      return emit({ type: 'warning', message });
    } else if (!wasWarned) {
      wasWarned = true;
      emit({ type: 'warning', message: SERVER_GONE });
    }
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MILLISECONDS));
  }
}

async function readEvents(
  body: NonNullable<Response['body']>,
  emit: (event: AppEvent) => void,
): Promise<void> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) emit(JSON.parse(line) as AppEvent);
  }
}
