import type { Layout, LayoutRequest } from '../../../src-shared/drawing/layout';

/** Lays graphs out in a worker. It answers in the order in which it was asked. */
export class LayoutClient {
  private readonly worker = new Worker(new URL('./layout-worker.ts', import.meta.url), {
    type: 'module',
  });
  private readonly waiting: { resolve(layout: Layout): void; reject(error: Error): void }[] = [];

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Layout>) => this.waiting.shift()?.resolve(data);
    this.worker.onerror = () =>
      this.waiting.shift()?.reject(new Error('The graph could not be laid out.'));
  }

  layOut(request: LayoutRequest): Promise<Layout> {
    return new Promise((resolve, reject) => {
      this.worker.postMessage(request);
      this.waiting.push({ resolve, reject });
    });
  }

  close(): void {
    this.worker.terminate();
  }
}
