import type { RunRequest, SolveRequest } from '../api/runs';
import type { StudyPlan } from '../api/studies';
import { inputOf, type ReportedRun, type ReportInput, type ReportSource } from './report';
import { flagsOf, shellLine } from './shell';

export interface Recipe {
  /** Lines for a POSIX shell, in order. */
  commands: string[];
  notes: string[];
}

type SolveOptions = Omit<SolveRequest, 'task' | 'k'>;

export function recipeOf(source: ReportSource): Recipe {
  const { runs, study } = source;
  const exports = new Map<ReportInput, string>();
  const networkWords = (run: ReportedRun): string[] => {
    const input = inputOf(source, run);
    const words = readingWords(input);
    if (words) return words;
    const file = `network-${input.revision.revisionId}.graphml`;
    // The convert command refuses a run without an answer.
    const answered = runs.find(
      (each) => each.members.length > 0 && inputOf(source, each) === input,
    );
    const flags = flagsOf({ run: (answered ?? run).runId, wholeNetwork: true, o: file });
    if (!exports.has(input)) exports.set(input, shellLine(['densek', 'convert', ...flags]));
    return [file, '--self-loops', 'keep'];
  };
  const line = (run: ReportedRun, [command, ...flags]: string[]): string =>
    shellLine(['densek', command, ...networkWords(run), ...flags]);

  const words = study && studyWords(study.plan);
  const lines = words
    ? [line(runs[0], words)]
    : runs.map((run) => line(run, runWords(run.request)));
  const notes = [
    exports.size > 0 &&
      'A network that was made or edited in Densek has no original file. The convert command writes it out of the history that holds these runs, so send that file with this report.',
    !study &&
      runs.some(({ request }) => request.task === 'solve' && request.start?.length) &&
      'A run that went on from an earlier set starts afresh with this command.',
    runs.some(({ status }) => status !== 'optimal' && status !== 'converged') &&
      'A run that ends before its proof may give other figures when it is repeated.',
  ];
  return {
    commands: [...exports.values(), ...lines],
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

/** Undefined if the command line cannot read the network from where it came. */
function readingWords({ provenance, revision }: ReportInput): string[] | undefined {
  const { type, source = '', options, nodeTable } = provenance;
  const isBuiltIn = type === 'example' && /^paper:/i.test(source);
  if (revision.number > 1 || !(isBuiltIn || type === 'file')) return undefined;
  const nodes = nodeTable && fileWord(nodeTable.name);
  return [isBuiltIn ? source : fileWord(source), ...flagsOf({ ...options, nodes })];
}

function fileWord(name: string): string {
  if (name === 'standard input') return '-';
  return /^(-|paper:)/i.test(name) ? `./${name}` : name;
}

function runWords(request: RunRequest): string[] {
  if (request.task === 'solve') return ['solve', '-k', String(request.k), ...solveFlags(request)];
  const { k, relaxation, tolerance, timeLimit } = request;
  return ['bound', ...flagsOf({ k, relaxation, tolerance, timeLimit })];
}

/** Undefined for an experiment, whose runs each have a command of their own. */
function studyWords(plan: StudyPlan): string[] | undefined {
  if (plan.kind === 'experiment') return undefined;
  if (plan.kind === 'groups')
    return ['solve', ...flagsOf({ k: plan.k, top: plan.count }), ...solveFlags(plan)];
  return ['sweep', ...flagsOf({ k: `${plan.from}..${plan.to}:${plan.step}` }), ...solveFlags(plan)];
}

function solveFlags({ timeLimit, gap, seed, threads, include, exclude }: SolveOptions): string[] {
  const rule = (flag: string, ids: string[] = []): string[] =>
    ids.flatMap((id) => [flag, id.replaceAll(',', '\\,')]);
  return [
    ...flagsOf({ timeLimit, gap: gap || undefined, seed, threads }),
    ...rule('--include', include),
    ...rule('--exclude', exclude),
  ];
}
