import { layOut } from '../../../src-shared/drawing/layout';
import type { LayoutRequest } from '../../../src-shared/drawing/layout';

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => self.postMessage(layOut(data));
