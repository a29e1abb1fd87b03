import type { SourceLine } from '../compiler/source';
import { type ExceptionRecord, type TaskOrigin, type TraceEvent, threadLabels } from '../runtime/trace';
import type { Finding, FindingKind, FindingStep } from './finding';

const msPerHour = 3_600_000;

/** Stands for every method in a file that the learner may not see. */
export const hiddenMethod = 'the check';

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function withArticle(name: string): string {
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** By the name that the compiler gives a function. */
export function isLambda(method: string): boolean {
  return method.startsWith('the lambda');
}

/** Without its namespace, or the types that it is nested in. */
export function shortTypeName(type: string): string {
  return type.slice(Math.max(type.lastIndexOf('.'), type.lastIndexOf('+')) + 1);
}

/** `InvalidOperationException ("It is closed.")`. */
export function exceptionText({ type, message }: ExceptionRecord): string {
  const name = shortTypeName(type);
  return message ? `${name} ("${message}")` : name;
}

export function durationText(ms: number): string {
  if (ms >= 2 * msPerHour) return `${Math.round(ms / msPerHour)} hours`;
  return ms < 1000 ? `${ms} ms` : `${Number((ms / 1000).toFixed(1))} s`;
}

export interface FindingExtras extends Pick<Finding, 'remedy' | 'lesson' | 'waits' | 'accesses'> {
  /** Places that the text mentions besides those of its steps. */
  readonly others?: readonly (SourceLine | undefined)[];
}

/** Names the threads, tasks and lines of one run as a learner would. */
export class Wording {
  private labels: Map<number, string> | undefined;

  /** Without `learnerFiles`, every file counts as the learner's. */
  constructor(
    private readonly trace: readonly TraceEvent[],
    private readonly learnerFiles: readonly string[] | undefined,
  ) {}

  label(thread: number): string {
    this.labels ??= threadLabels(this.trace);
    return this.labels.get(thread) ?? `thread ${thread}`;
  }

  thread(id: number): string {
    const label = this.label(id);
    return /\d$/.test(label) ? label : `the ${label}`;
  }

  /** " on line 7", or nothing if the place is unknown. */
  on(at: SourceLine | undefined): string {
    if (!at) return '';
    const isOnlyFile = this.isLearners(at) && (this.learnerFiles?.length ?? 1) === 1;
    return ` on line ${at.line}${isOnlyFile ? '' : ` of ${at.file}`}`;
  }

  task(origin: TaskOrigin, createdAt: SourceLine | undefined): string {
    switch (origin.kind) {
      case 'async':
        return origin.method;
      case 'delegate':
      case 'combinator':
        return `the task from ${origin.call}${this.on(createdAt)}`;
      case 'promise':
        return createdAt ? `the task made${this.on(createdAt)}` : 'a task';
    }
  }

  finding(
    kind: FindingKind,
    summary: string,
    steps: readonly FindingStep[],
    { others = [], ...extras }: FindingExtras = {},
  ): Finding {
    const places = [...steps.map((step) => step.at), ...others];
    const lines = places.flatMap((at) => (at && this.isLearners(at) ? [at.line] : []));
    return {
      kind,
      message: [summary, ...steps.map((step) => step.text)].join(' '),
      lines: [...new Set(lines)].sort((a, b) => a - b),
      summary,
      steps: steps.map(({ at, ...step }) => (at ? { ...step, at } : step)),
      ...extras,
    };
  }

  private isLearners({ file }: SourceLine): boolean {
    return this.learnerFiles?.includes(file) ?? true;
  }
}
