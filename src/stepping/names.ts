import { topLevelMethodName } from '../compiler/declarations/members/top-level';
import type { SourceFile, SourceLine } from '../compiler/source';
import type { Method } from '../compiler/symbols/method';
import { hiddenMethod } from '../findings/wording';
import type { SimThread } from '../runtime/thread';
import type { QueueRecord } from '../runtime/trace';
import type { CodeFrame } from '../vm/frames';
import { framesOf } from '../vm/inspect';

const longestName = 24;

/** Names lines, threads and work as a learner would. Whatever is not in one of the given files stays unnamed. */
export class Names {
  private readonly shown: ReadonlySet<string>;
  private readonly own: ReadonlySet<string>;
  /** For the methods that can be in a queue: whether one of that name is in a file that is shown. */
  private readonly methods = new Map<string, boolean>();

  constructor(files: readonly SourceFile[]) {
    this.shown = new Set(files.map(({ name }) => name));
    this.own = new Set(files.filter(({ role = 'learner' }) => role === 'learner').map(({ name }) => name));
  }

  isShown(at: SourceLine | undefined): at is SourceLine {
    return at !== undefined && this.shown.has(at.file);
  }

  /** Only the learner's own code is followed line by line. */
  isOwn(at: SourceLine | undefined): at is SourceLine {
    return at !== undefined && this.own.has(at.file);
  }

  visible(at: SourceLine | undefined): SourceLine | undefined {
    return this.isShown(at) ? at : undefined;
  }

  /** The thread's innermost line of the learner's own code, or failing that, of any that is shown. */
  placeOf({ fiber }: SimThread): SourceLine | undefined {
    let shown: SourceLine | undefined;
    for (const { line } of framesOf(fiber)) {
      if (this.isOwn(line)) return line;
      shown ??= this.visible(line);
    }
    return shown;
  }

  shownFrames({ fiber }: SimThread): CodeFrame[] {
    return [...framesOf(fiber)].filter(({ line }) => this.isShown(line));
  }

  line(at: SourceLine): string {
    return `line ${at.line}${this.own.has(at.file) && this.own.size === 1 ? '' : ` of ${at.file}`}`;
  }

  /** " on line 7", or nothing. */
  on(at: SourceLine | undefined): string {
    return this.isShown(at) ? ` on ${this.line(at)}` : '';
  }

  /** "UI thread", "pool thread 4", or with the name that the program gave it. */
  label({ label, name, role }: SimThread): string {
    return role === 'dedicated' && name && !name.startsWith('.NET')
      ? `${label} (${name.slice(0, longestName)})`
      : label;
  }

  thread(thread: SimThread): string {
    return /\d$/.test(thread.label) ? this.label(thread) : `the ${thread.label}`;
  }

  noteMethod(name: string, at: SourceLine | undefined): void {
    if (at) this.methods.set(name, this.isShown(at) || this.methods.get(name) === true);
  }

  /** A piece of work in a queue, or on a thread, by its label. */
  work(label: string): string {
    if (label === topLevelMethodName) return 'Main';
    return this.methods.get(label) === false ? hiddenMethod : label;
  }
}

export function queueName(queue: QueueRecord): string {
  switch (queue.kind) {
    case 'pool':
      return 'the thread pool';
    case 'ui':
      return 'the UI thread';
    case 'request':
      return "the request's context";
    case 'custom':
      return 'a custom context or scheduler';
  }
}

/** A library member as it is written in a call: `Task.Delay`, `SemaphoreSlim.WaitAsync`, `new Task`. */
export function callName({ definition }: Method): string {
  const { owner, associated, methodKind } = definition;
  if (methodKind === 'constructor') return `new ${owner.name}`;
  const name = associated?.name ?? definition.name;
  return name === 'this[]' ? `${owner.name}[…]` : `${owner.name}.${name}`;
}
