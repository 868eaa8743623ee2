import type { SeriesProgress } from '../../src-shared/search/series';
import { toJobError } from '../jobs/job-error';
import type { NetworkSummary } from '../jobs/open-network';
import type { SeriesSettings } from '../jobs/series';
import { openHistory, type History } from '../store/history';
import { SeriesRecorder } from '../store/series-recorder';
import { pickSource } from './options/reading';
import type { SolvingOptions } from './options/solving';
import { createReporter, type ProgressView } from './output/reporter';
import { viewSolveProgress, type SavedAnswer } from './output/solve-answer';
import { runJob } from './run-job';
import type { ReadNetwork } from '../jobs/to-new-network';
import { saveNetwork, withNodeIds } from './run-saver';

export interface SeriesOutcome {
  summary: NetworkSummary;
  answers: SavedAnswer[];
  total: number;
  studyId: number | null;
}

/** Runs a sweep or a search for groups, and saves it as `RunSaver` saves a single run. */
export async function runSeries(
  location: string,
  plan: SeriesSettings,
  options: SolvingOptions,
): Promise<SeriesOutcome> {
  const source = pickSource(location, options);
  // The time limit is for each solve, so a bar of the time used would mislead.
  const reporter = createReporter(options.progress);
  const onError = (error: unknown): void =>
    reporter.warn(`These runs could not be saved. ${toJobError(error).message}`);
  let unsaved: ReadNetwork | undefined;
  let history: History | undefined;
  let recorder: SeriesRecorder | undefined;

  function beginSaving(network: ReadNetwork, k: number): void {
    try {
      history = openHistory(options.db);
      const settled = withNodeIds(
        plan.kind === 'groups' ? { ...plan, k } : plan,
        network.kept.content,
      );
      recorder = new SeriesRecorder(history, saveNetwork(history, network), settled, { onError });
    } catch (error) {
      onError(error);
    }
  }

  const { summary, result } = await runJob(
    { task: 'series', source, settings: plan, keepContent: options.save },
    reporter,
    {
      onRead: (summary, kept) => {
        unsaved = kept && { location, options: source.options, summary, kept };
      },
      onProgress: (progress) => {
        if (unsaved) beginSaving(unsaved, progress.k);
        unsaved = undefined;
        recorder?.progress(progress);
        reporter.progress(viewProgress(plan, progress));
      },
      onEnd: (outcome) => {
        recorder?.end(outcome.ok ? undefined : outcome.error.message);
        history?.close();
      },
    },
  );
  const answers = result.answers.map((one) => ({
    ...one,
    runId: recorder?.runIdAt(one.position) ?? null,
  }));
  return { summary, answers, total: result.total, studyId: recorder?.studyId ?? null };
}

function viewProgress({ kind }: SeriesSettings, progress: SeriesProgress): ProgressView {
  const { position, k } = progress;
  const { caption, figures } = viewSolveProgress(progress);
  const place = kind === 'sweep' ? `k = ${k}` : `group ${position + 1}`;
  return { caption: `${place}  ${caption}`, figures: { position, k, ...figures } };
}
