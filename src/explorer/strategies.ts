import { usualChooser } from '../runtime/chooser';
import { seededRandom } from '../runtime/seeded-random';
import type { Strategy } from './recorder';
import type { Deviation, Plan } from './schedule-id';

export function strategyFor(plan: Plan): Strategy {
  switch (plan.kind) {
    case 'usual':
      return usualChooser;
    case 'script':
      return scripted(plan.deviations);
    case 'random':
      return randomWalk(plan.seed);
    case 'priorities':
      return priorities(plan.seed, plan.horizon);
  }
}

/** A pick that does not exist is passed over. The caller then finds that the run deviated less than the script. */
function scripted(deviations: readonly Deviation[]): Strategy {
  const picks = new Map(deviations.map(({ choice, pick }) => [choice, pick]));
  let choice = 0;
  const next = (count: number, usual: number): number => {
    const pick = picks.get(choice++) ?? usual;
    return pick < count ? pick : usual;
  };
  return { pickNext: (candidates, usual) => next(candidates.length, usual), pickCase: (count) => next(count, 0) };
}

/** Some bugs need a switch at every turn and others a long undisturbed stretch, so the seed also sets how often. */
function randomWalk(seed: number): Strategy {
  const random = seededRandom(seed);
  const rarity = 2 ** Math.max(0, (random() % 8) - 2);
  return {
    pickNext: (candidates, usual) => (random() % rarity === 0 ? random() % candidates.length : usual),
    pickCase: randomCases(random),
  };
}

/** Tossing a coin for each would hardly ever make all of a run's I/O instant, or just one operation. */
function randomCases(random: () => number): Strategy['pickCase'] {
  const eighths = [1, 4, 4, 7, 8][random() % 5];
  return (count) => (random() % 8 < eighths ? 1 + (random() % (count - 1)) : 0);
}

/**
 * PCT (Burckhardt, Kothari, Musuvathi and Nagarakatte, 2010): the candidate with the highest random priority always
 * runs, and at a few of the first `horizon` choices it drops below all the others.
 */
function priorities(seed: number, horizon: number): Strategy {
  const random = seededRandom(seed);
  const drops = new Set(Array.from({ length: random() % 4 }, () => random() % Math.max(1, horizon)));
  const ranks: number[] = [];
  let choice = 0;
  return {
    pickNext(candidates) {
      let pick = 0;
      for (let index = 0; index < candidates.length; index++) {
        ranks[candidates[index].id] ??= random() >>> 2;
        if (ranks[candidates[index].id] > ranks[candidates[pick].id]) pick = index;
      }
      if (drops.has(choice++)) ranks[candidates[pick].id] = -choice;
      return pick;
    },
    pickCase: randomCases(random),
  };
}
