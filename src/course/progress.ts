// The mini build, because every lesson page loads this schema, and because it never calls `new Function`.
import * as z from 'zod/mini';

/** What a browser keeps of a learner's work on one exercise or example. Later releases must still read version 1. */
export const progressSchema = z.object({
  version: z.literal(1),
  /** The learner's code; null while it is still the starter. */
  code: z.nullable(z.string()),
  /** Code that Reset took out of the editor, oldest first. */
  setAside: z.array(z.string()),
  /** In a `predict` exercise, the output lines in the learner's order, or the one outcome picked. */
  prediction: z.nullable(z.array(z.string())),
  /** In a `schedule` exercise, the index of each choice made so far. */
  moves: z.optional(z.array(z.number())),
  /** Of a program in the playground: its file's name, the code that it began as, its run options as JSON, and when it last changed. */
  draft: z.optional(z.object({ name: z.string(), original: z.string(), options: z.string(), changedAt: z.number() })),
  /** The latest verdict and the answer that earned it. */
  graded: z.nullable(z.object({ answer: z.string(), passed: z.boolean() })),
  /** The last answer that passed, once a later one has failed. */
  passedEarlier: z.optional(z.string()),
  /** Whether any answer has ever passed. */
  solved: z.boolean(),
});

export type Progress = z.infer<typeof progressSchema>;

export const noProgress: Progress = {
  version: 1,
  code: null,
  setAside: [],
  prediction: null,
  graded: null,
  solved: false,
};

/** One key per course and exercise, so that work in one tab or course never overwrites work in another. */
export function progressKey(courseId: string, exerciseId: string): string {
  return `await-lab:${encodeURIComponent(courseId)}:${exerciseId}`;
}

export function courseOfKey(key: string): string {
  return decodeURIComponent(key.split(':')[1]);
}

/** Returns null for text that is damaged or of a version that this release does not know. */
export function parseProgress(text: string): Progress | null {
  try {
    return progressSchema.parse(JSON.parse(text));
  } catch {
    return null;
  }
}

export function withCode(progress: Progress, code: string, starter: string): Progress {
  return { ...progress, code: code === starter ? null : code };
}

export function withReset(progress: Progress): Progress {
  const { code, setAside } = progress;
  return {
    ...progress,
    code: null,
    prediction: null,
    moves: undefined,
    setAside: code === null ? setAside : [...setAside.filter((kept) => kept !== code), code],
  };
}

/** Brings back the code last set aside. Code typed since then joins the far end, so repeating this visits every version. */
export function withResetUndone(progress: Progress): Progress {
  const { code, setAside } = progress;
  const restored = setAside.at(-1);
  if (restored === undefined) return progress;
  const rest = setAside.slice(0, -1);
  return { ...progress, code: restored, setAside: code === null || code === restored ? rest : [code, ...rest] };
}

export function withVerdict(progress: Progress, answer: string, passed: boolean): Progress {
  const passedEarlier = passed ? undefined : passingAnswer(progress);
  return { ...progress, graded: { answer, passed }, passedEarlier, solved: progress.solved || passed };
}

/** The last answer that passed, whatever has been typed or checked since. */
export function passingAnswer({ graded, passedEarlier }: Progress): string | undefined {
  return graded?.passed ? graded.answer : passedEarlier;
}

/** The stored verdict, if it is about this answer. */
export function verdictOn(progress: Progress, answer: string): 'passed' | 'failed' | undefined {
  if (progress.graded?.answer !== answer) return undefined;
  return progress.graded.passed ? 'passed' : 'failed';
}

export type Standing = 'untouched' | 'started' | 'solved';

export function standingOf({ solved, code, graded, prediction, moves }: Progress): Standing {
  if (solved) return 'solved';
  return code !== null || graded !== null || prediction !== null || moves?.length ? 'started' : 'untouched';
}

/** Whether the code is in the editor, or Undo can bring it there. */
export function holdsCode(progress: Progress, code: string): boolean {
  return progress.code === code || progress.setAside.includes(code);
}

/** Sets aside each of these versions that it does not hold yet. */
export function keeping(progress: Progress, versions: readonly (string | null)[]): Progress {
  const fresh = new Set(versions.filter((code): code is string => code !== null && !holdsCode(progress, code)));
  return fresh.size === 0 ? progress : { ...progress, setAside: [...progress.setAside, ...fresh] };
}

/** Two records of one exercise as one. Where both have an answer, that of `leading` shows; no code is dropped. */
export function merged(leading: Progress, other: Progress): Progress {
  const graded = leading.graded ?? other.graded;
  const combined: Progress = {
    ...leading,
    code: leading.code ?? other.code,
    prediction: leading.prediction ?? other.prediction,
    moves: leading.moves?.length ? leading.moves : other.moves,
    draft: leading.draft ?? other.draft,
    graded,
    passedEarlier: graded?.passed ? undefined : (passingAnswer(leading) ?? passingAnswer(other)),
    solved: leading.solved || other.solved,
  };
  return keeping(combined, [...other.setAside, other.code]);
}
