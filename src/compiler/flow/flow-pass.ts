import type { BoundFunction, Variable } from '../bound/functions';
import type { Label } from '../bound/statements';
import type { DiagnosticCode } from '../diagnostics/catalogue';
import type { Report } from '../diagnostics/diagnostic-bag';
import type { Span } from '../source';
import type { MethodDefinition } from '../symbols/definitions';
import { displayType } from '../symbols/display';
import { livesOnStack, type Slot, Slots } from './slots';
import { flags, isReachable, type Outcomes, type State } from './state';

export const maxWalks = 40;
const tooManyWalks = `more than ${maxWalks} jumps or local functions each depend on a later one`;

/** What calling a local function does to the variables around it. */
export interface Summary {
  /** Must be assigned before the call. */
  reads: State;
  /** Are assigned after it. */
  writes: State;
  isConsulted: boolean;
}

export interface FunctionContext {
  readonly bound: BoundFunction | undefined;
  readonly parent: FunctionContext | undefined;
  /** Present for a local function. */
  readonly summary: Summary | undefined;
  /** What each enclosing `finally` block makes certain, the outermost first. */
  readonly finallies: State[];
}

interface LabelFacts {
  /** What all the jumps seen so far have in common. */
  state: State;
  /** The state that this pass went on with at the label, once it has passed it. */
  assumed: State | undefined;
  depth: number;
}

/**
 * The walks over one method and the functions in it. A jump backwards, or a local function that is called before it has
 * been walked, can undo what a walk assumed; it is then repeated, and only the last one's reports count.
 */
export class FlowPass {
  readonly slots = new Slots();
  /** What the binder's temporaries were last seen to hold. */
  readonly held = new Map<Variable, Outcomes>();
  state: State = 0n;
  context: FunctionContext = { bound: undefined, parent: undefined, summary: undefined, finallies: [] };
  private readonly labels = new Map<Label, LabelFacts>();
  private readonly summaries = new Map<MethodDefinition, Summary>();
  private readonly unassignedReads = new Map<Slot, Report>();
  private reports: Report[] = [];
  private isStale = false;
  private walks = 0;

  constructor(readonly entersFunctions: boolean) {}

  settle(span: Span, walk: () => void): readonly Report[] {
    do {
      if (++this.walks > maxWalks) return [{ code: 'AL0002', span, args: [tooManyWalks] }];
      this.isStale = false;
      this.state = 0n;
      this.reports = [];
      this.unassignedReads.clear();
      for (const label of this.labels.values()) label.assumed = undefined;
      for (const summary of this.summaries.values()) summary.isConsulted = false;
      walk();
    } while (this.isStale);
    return [...this.reports, ...this.unassignedReads.values()];
  }

  /** Every other walk takes them backwards, so that a chain of calls settles at once whichever way it runs. */
  inOrder(functions: readonly BoundFunction[]): readonly BoundFunction[] {
    return this.walks % 2 === 0 ? functions.toReversed() : functions;
  }

  report(code: DiagnosticCode, span: Span, ...args: string[]): void {
    this.reports.push({ code, span, args });
  }

  declare(variables: readonly Variable[]): void {
    for (const variable of variables) {
      const slot = this.slots.declare(variable, this.context.bound);
      if (slot && isReachable(this.state)) this.state &= ~slot.bits;
    }
  }

  /** At an `await` or a `yield`. */
  suspend(): void {
    if (!isReachable(this.state)) return;
    for (const { declaredIn, bits } of this.slots.onStack) {
      if (declaredIn === this.context.bound) this.state &= ~bits;
    }
  }

  label(label: Label): LabelFacts {
    const facts = this.labels.get(label) ?? { state: -1n, assumed: undefined, depth: 0 };
    this.labels.set(label, facts);
    return facts;
  }

  /** The current state, once the `finally` blocks between here and code that only `depth` of them protect have run. */
  leaving(depth: number): State {
    return this.context.finallies.slice(depth).reduce((state, added) => state | added, this.state);
  }

  jumpTo(label: Label): void {
    const facts = this.label(label);
    facts.state &= this.leaving(facts.depth);
    if (facts.assumed !== undefined && (facts.assumed & facts.state) !== facts.assumed) this.isStale = true;
  }

  summaryOf(definition: MethodDefinition): Summary {
    const summary = this.summaries.get(definition) ?? { reads: 0n, writes: ~flags, isConsulted: false };
    this.summaries.set(definition, summary);
    return summary;
  }

  /** Notes that a local function's caller may go on with only this much assigned. */
  noteExit(state: State): void {
    const { summary } = this.context;
    if (summary) this.revise(summary, summary.reads, summary.writes & state);
  }

  /** `name` is given for a field. `needed` is the part of the slot that is read. */
  read(slot: Slot, span: Span, name?: string, needed = slot.bits): void {
    const missing = needed & ~this.state;
    if (missing === 0n) return;
    for (let context: FunctionContext | undefined = this.context; context; context = context.parent) {
      if (context.bound === slot.declaredIn) break;
      if (!context.summary) continue;
      this.revise(context.summary, context.summary.reads | missing, context.summary.writes);
      return;
    }
    // Each variable is reported once, where it is first read.
    const earlier = this.unassignedReads.get(slot);
    if (earlier && earlier.span.start <= span.start) return;
    const { variable, declaredIn } = slot;
    if (livesOnStack(variable) && declaredIn?.flavour.kind !== 'plain') {
      this.unassignedReads.set(slot, {
        code: variable.refKind === 'none' ? 'CS4007' : 'CS9217',
        span,
        args: [displayType(variable.type)],
      });
      return;
    }
    const code = name !== undefined ? 'CS0170' : slot.variable.refKind === 'out' ? 'CS0269' : 'CS0165';
    this.unassignedReads.set(slot, { code, span, args: [name ?? slot.variable.name] });
  }

  /** For a call to a local function, or its conversion to a delegate. */
  useLocalFunction(definition: MethodDefinition, span: Span): Summary {
    const summary = this.summaryOf(definition);
    summary.isConsulted = true;
    if ((summary.reads & ~this.state) === 0n) return summary;
    for (const slot of this.slots.all) this.read(slot, span, undefined, slot.bits & summary.reads);
    return summary;
  }

  private revise(summary: Summary, reads: State, writes: State): void {
    if (summary.isConsulted && (reads !== summary.reads || writes !== summary.writes)) this.isStale = true;
    summary.reads = reads;
    summary.writes = writes;
  }
}
