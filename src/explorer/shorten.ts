/** Makes a failing schedule easy to follow, by taking out the thread switches that its failure does not need. */
import type { Candidate, CaseKind, History } from '../runtime/chooser';
import type { Subject } from '../runtime/execute';
import type { Strategy } from './recorder';
import { costOf, type Run, runStrategy } from './run';
import { parseSchedule } from './schedule-id';
import { strategyFor } from './strategies';

/** A schedule that still deviates more often than this keeps the shorter id that its seed gave it. */
const longestScript = 24;
const defaultMaxSteps = 2_000_000;

/** Steps of one activity with no other's between them. */
interface Turn {
  readonly actor: number;
  /** How many steps the activity has taken in all when the turn ends, so that a later turn makes up for a deleted one. */
  until: number;
  /** It ended although the activity could have gone on. */
  isCut: boolean;
}

/** Unlike a list of choices, it still means something after a part has been taken out. */
interface Outline {
  readonly turns: readonly Turn[];
  readonly cases: readonly number[];
}

/** Writes down the outline of a run. It follows a strategy, or else another outline as far as that can be done. */
class Outliner implements Strategy, History, Outline {
  readonly history = this;
  readonly turns: Turn[] = [];
  readonly cases: number[] = [];
  private readonly steps: number[] = [];
  private readonly ahead: Turn[];
  private following: Turn | undefined;

  constructor(private readonly guide: Outline | Strategy) {
    this.ahead = 'turns' in guide ? [...guide.turns] : [];
  }

  get switches(): number {
    return this.turns.filter(({ isCut }) => isCut).length;
  }

  pickNext(candidates: readonly Candidate[], usual: number): number {
    const pick = 'turns' in this.guide ? this.follow(candidates, usual) : this.guide.pickNext(candidates, usual);
    const last = this.turns.at(-1);
    if (last && pick !== usual && candidates[usual].id === last.actor) last.isCut = true;
    return pick;
  }

  pickCase(count: number, about: CaseKind): number {
    const { guide, cases } = this;
    const pick = 'turns' in guide ? Math.min(guide.cases[cases.length] ?? 0, count - 1) : guide.pickCase(count, about);
    cases.push(pick);
    return pick;
  }

  beginStep({ id }: Candidate): void {
    const until = this.stepsOf(id) + 1;
    const last = this.turns.at(-1);
    if (last?.actor === id) last.until = until;
    else this.turns.push({ actor: id, until, isCut: false });
    if (last?.actor !== id || this.isSpent()) {
      const next = this.ahead.findIndex((turn) => turn.actor === id && turn.until >= until);
      this.following = next < 0 ? undefined : this.ahead.splice(next, 1)[0];
    }
    this.steps[id] = until;
  }

  // An outline needs only the order of the steps.
  touch(): void {}
  follows(): void {}
  tick(): void {}
  cutOff(): void {}

  private follow(candidates: readonly Candidate[], usual: number): number {
    if (candidates[usual].id === this.turns.at(-1)?.actor && !this.isSpent()) return usual;
    for (const { actor, until } of this.ahead) {
      const pick = until > this.stepsOf(actor) ? candidates.findIndex(({ id }) => id === actor) : -1;
      if (pick >= 0) return pick;
    }
    return usual;
  }

  private isSpent(): boolean {
    const { following } = this;
    return following?.isCut === true && this.stepsOf(following.actor) >= following.until;
  }

  private stepsOf(actor: number): number {
    return this.steps[actor] ?? 0;
  }
}

/** The outlines that are one change simpler, the boldest change first. */
function* simplifications({ turns, cases }: Outline): Generator<Outline> {
  for (let size = turns.length; size >= 1; size = size > 3 ? size >> 1 : size - 1) {
    for (let end = turns.length; end > 0; end -= size > 3 ? size : 1) {
      yield { turns: turns.toSpliced(Math.max(0, end - size), Math.min(size, end)), cases };
    }
  }
  for (const [index, turn] of turns.entries()) {
    if (!turn.isCut) continue;
    yield { turns: turns.with(index, { ...turn, isCut: false }), cases };
    const next = turns.findIndex(({ actor }, later) => later > index && actor === turn.actor);
    if (next >= 0) yield { turns: turns.with(index, turns[next]).toSpliced(next, 1), cases };
  }
  for (const [index, pick] of cases.entries()) if (pick > 0) yield { turns, cases: cases.with(index, 0) };
}

/**
 * A run that `isAsBad` accepts, with as few switches away from a running thread as greedy simplifying reaches within
 * `maxSteps`. Returns it with the steps that this took.
 */
export function shorten(
  subject: Subject,
  run: Run,
  isAsBad: (run: Run) => boolean,
  maxSteps = defaultMaxSteps,
): { run: Run; steps: number } {
  const { plan } = parseSchedule(run.schedule);
  if (plan.kind === 'usual' || run.deviations === 0 || costOf(run) * 2 > maxSteps) return { run, steps: 0 };
  let steps = 0;
  const attempt = (guide: Outline | Strategy): { run: Run; outline: Outliner } => {
    const outline = new Outliner(guide);
    const tried = runStrategy(subject, outline, plan.splits);
    steps += costOf(tried);
    return { run: tried, outline };
  };
  let best = attempt(strategyFor(plan));
  let ideas = simplifications(best.outline);
  for (let idea = ideas.next(); !idea.done && steps < maxSteps && best.run.deviations > 0; idea = ideas.next()) {
    const tried = attempt(idea.value);
    const gain = best.outline.switches - tried.outline.switches || best.run.deviations - tried.run.deviations;
    if (gain <= 0 || !isAsBad(tried.run)) continue;
    best = tried;
    ideas = simplifications(best.outline);
  }
  return { run: plan.kind !== 'script' && best.run.deviations > longestScript ? run : best.run, steps };
}
