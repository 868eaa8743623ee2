import { DEFAULT_TIME_LIMIT, Deadline, type Monitor } from '../monitor';
import type { WeightedGraph } from '../network/network';
import { toProblem } from '../problem';
import { Goal, findStep } from './goal';
import { NetworkSearch } from './network-search';
import { heaviestEdgesBound } from './reduction/cheap-bounds';
import { Scoreboard } from './scoreboard';
import { DEFAULT_TUNING, type Tuning } from './tuning';
import type { SolveProgress, SolveResult, SolveSettings } from './types';

const DEFAULT_SEED = 1;
/** The kernel depends on a good set, so heuristics first get this many steps for each node. */
const OPENING_EFFORT = 2e4;
const LONGEST_OPENING = 3e8;
const EFFORT_BETWEEN_REPORTS = 1e7;

/** Finds the best k nodes. Every progress event and the result hold a real set and a true bound. */
export function solve(
  graph: WeightedGraph,
  settings: SolveSettings,
  monitor: Monitor<SolveProgress> = {},
  tuning: Tuning = DEFAULT_TUNING,
): SolveResult {
  const deadline = new Deadline(settings.timeLimit ?? DEFAULT_TIME_LIMIT, monitor.isCancelled);
  const problem = toProblem(graph, settings.k);
  const goal = new Goal(findStep(problem), settings.gap ?? 0);
  const seed = tuning.heuristics ? (settings.seed ?? DEFAULT_SEED) : undefined;
  const board = new Scoreboard(problem, goal, deadline, seed, monitor.onProgress);
  board.lowerBound(problem.k === problem.size ? -Infinity : heaviestEdgesBound(problem));

  let opening = Math.min(OPENING_EFFORT * problem.size, LONGEST_OPENING);
  for (; opening > 0 && !board.status; opening -= EFFORT_BETWEEN_REPORTS) {
    board.explore(Math.min(opening, EFFORT_BETWEEN_REPORTS));
  }
  if (!board.status) new NetworkSearch(problem, board, tuning, deadline).run();

  const { status } = board;
  if (!status) throw new Error('The search ended with the gap still open.');
  board.report(true);
  return { ...board.progress, status };
}
