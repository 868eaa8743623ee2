import { outsideArchive } from '../jobs/outside-archive';
import job from '../jobs/worker?modulePath';
import paper from '../paper/paper-worker?modulePath';
import { assembleService } from './assemble';
import network from './network-worker/network-worker?modulePath';
import type { Service, ServiceOptions } from './types';

/** Apart from `assembleService` because only the bundler can resolve the workers' paths. */
export function createService(options: ServiceOptions = {}): Service {
  return assembleService(options, {
    job: outsideArchive(job),
    network: outsideArchive(network),
    paper: outsideArchive(paper),
  });
}
