import type { RunStatus } from '../../src-shared/api/runs';
import type { StudyDetails } from '../../src-shared/api/studies';
import type { SeriesPlan } from '../../src-shared/search/series';

const ANSWERED: RunStatus[] = ['optimal', 'gap-reached', 'time-limit'];

/**
 * The first position without an answer, and a plan that starts there. A sweep's ends before the
 * next size that has one. Each group depends on those before it, so all later ones are found again.
 */
export function remainderOf(
  { plan, total, runs }: StudyDetails<SeriesPlan>,
  memberIdsOf: (runId: number) => string[],
): { position: number; plan: SeriesPlan } | undefined {
  const answered = runs.filter(({ status }) => ANSWERED.includes(status));
  const earlier = answered.filter(({ position }, index) => position === index);
  const position = earlier.length;
  if (position >= total) return undefined;
  if (plan.kind === 'sweep') {
    const end = answered.at(position)?.position ?? total;
    const [from, to] = [position, end - 1].map((at) => plan.from + at * plan.step);
    return { position, plan: { ...plan, from, to } };
  }
  const exclude = [...(plan.exclude ?? []), ...earlier.flatMap(({ runId }) => memberIdsOf(runId))];
  const include = position === 0 ? plan.include : undefined;
  return { position, plan: { ...plan, count: total - position, include, exclude } };
}
