import type { Revision } from '../../src-shared/api/networks';
import type { GraphView, ViewRequest } from '../../src-shared/api/views';
import { call } from '../app/client';

/** What Cytoscape.js draws smoothly, and an eye can follow. */
const WHOLE = { maxNodes: 400, maxEdges: 2000 };
const PART = { neighbours: 110, maxEdges: 1100, mostNodes: 600 };

export interface Subject {
  revision: Revision;
  /** The answer's node ids. */
  members: string[];
  /** Other nodes that the user has asked to see. */
  visited: string[];
}

function requestFor({ revision, members, visited }: Subject): ViewRequest {
  if (revision.nodes <= WHOLE.maxNodes && revision.edges <= WHOLE.maxEdges) return WHOLE;
  const focus = [...new Set([...visited, ...members])];
  const maxNodes = Math.min(focus.length + PART.neighbours, PART.mostNodes);
  return { focus, maxNodes, maxEdges: PART.maxEdges };
}

/** Fetches the view of the latest subject, with at most one request under way. */
export class ViewLoader {
  loaded = $state.raw<Subject & { view: GraphView }>();
  error = $state<string>();
  isLoading = $state(false);
  private wanted: Subject | undefined;
  private loadedKey = '';

  async load(subject = this.wanted): Promise<void> {
    this.wanted = subject;
    if (this.isLoading || !subject) return;
    this.isLoading = true;
    try {
      const request = { revisionId: subject.revision.revisionId, ...requestFor(subject) };
      const key = JSON.stringify(request);
      const known = key === this.loadedKey ? this.loaded?.view : undefined;
      this.loaded = { ...subject, view: known ?? (await call('getView', request)) };
      [this.loadedKey, this.error] = [key, undefined];
    } catch (error) {
      this.error = error instanceof Error ? error.message : String(error);
    }
    this.isLoading = false;
    if (this.wanted !== subject) await this.load();
  }
}
