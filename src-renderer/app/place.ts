import { ignoreDeleted } from './client';
import { type Page, workspace } from './workspace.svelte';

const STORAGE_KEY = 'densek.place';

/** What is open, kept so that a reload comes back to it. */
interface Place {
  page: Page;
  networkId?: number;
  runId?: number;
  studyId?: number;
  comparedRunIds: number[];
}

export function rememberPlace(): void {
  const { page, network, run, study, comparedRunIds } = workspace;
  const place: Place = {
    page,
    networkId: network?.networkId,
    runId: run?.runId,
    studyId: study.details?.studyId,
    comparedRunIds,
  };
  localStorage.setItem(STORAGE_KEY, JSON.stringify(place));
}

export async function returnToPlace(): Promise<void> {
  const stored = localStorage.getItem(STORAGE_KEY);
  const userHasMovedOn = workspace.page !== 'welcome';
  if (stored === null || userHasMovedOn) return;
  const { page, networkId, runId, studyId, comparedRunIds } = JSON.parse(stored) as Place;
  const network = workspace.networks.find((record) => record.networkId === networkId);
  if (network) {
    if (studyId !== undefined) await workspace.openStudy(studyId).catch(ignoreDeleted);
    if (runId !== undefined) await workspace.openRun(runId).catch(ignoreDeleted);
    if (!workspace.run && !workspace.study.details) workspace.openNetwork(network.networkId);
  }
  workspace.comparedRunIds = comparedRunIds;
  workspace.page = page;
}
