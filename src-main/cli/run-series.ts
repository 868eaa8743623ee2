import type { SeriesProgress } from '../../src-shared/search/series';
import { toJobError } from '../jobs/job-error';
import type { NetworkSummary } from '../jobs/open-network';
import type { SeriesSettings } from '../jobs/series';
import type { ReadNetwork } from '../jobs/to-new-network';
import { openHistory, type History } from '../store/history';
import { SeriesRecorder } from '../store/series-recorder';
import { pickSource } from './options/reading';
import type { SolvingOptions } from './options/solving';
import { createReporter, type ProgressView } from './output/reporter';
import { viewSolveProgress, type SeriesAnswer } from './output/solve-answer';
import { runJob } from './run-job';
import { saveNetwork, withNodeIds } from './run-saver';

export interface SeriesOutcome {
  summary: NetworkSummary;
  answers: SeriesAnswer[];
  total: number;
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
  let read: ReadNetwork | undefined;
  let history: History | undefined;
  let recorder: SeriesRecorder | undefined;
  // A sweep is one study, and so are the groups of each size.
  const studyOf = (k: number): number => (plan.kind === 'groups' ? k : 0);
  const recorders = new Map<number, SeriesRecorder | undefined>();

  function beginSaving(network: ReadNetwork, k: number): void {
    recorder?.end();
    recorder = undefined;
    try {
      history ??= openHistory(options.db, { onSetAside: reporter.warn });
      const settled = withNodeIds(
        plan.kind === 'groups' ? { ...plan, k } : plan,
        network.kept.content,
      );
      recorder = new SeriesRecorder(history, saveNetwork(history, network), settled, { onError });
    } catch (error) {
      onError(error);
    }
    recorders.set(studyOf(k), recorder);
  }

  const { summary, result } = await runJob(
    { task: 'series', source, settings: plan, keepContent: options.save },
    reporter,
    {
      onRead: (summary, kept) => {
        read = kept && { location, options: source.options, summary, kept };
      },
      onProgress: (progress) => {
        if (read && !recorders.has(studyOf(progress.k))) beginSaving(read, progress.k);
        recorder?.progress(progress);
        reporter.progress(viewProgress(plan, progress));
      },
      onEnd: (outcome) => {
        recorder?.end(outcome.ok ? undefined : outcome.error.message);
        history?.close();
      },
    },
  );
  const answers = result.answers.map((one) => {
    const saved = recorders.get(studyOf(one.k));
    return { ...one, runId: saved?.runIdAt(one.position) ?? null, studyId: saved?.studyId ?? null };
  });
  return { summary, answers, total: result.total };
}

function viewProgress({ kind }: SeriesSettings, progress: SeriesProgress): ProgressView {
  const { position, k } = progress;
  const { caption, figures } = viewSolveProgress(progress);
  const place = kind === 'sweep' ? `k = ${k}` : `group ${position + 1} of size ${k}`;
  return { caption: `${place}  ${caption}`, figures: { position, k, ...figures } };
}
