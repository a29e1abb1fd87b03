import type { FunctionUnit } from '../compiler/emit/captures';
import type { SourceLine } from '../compiler/source';
import type { NamedType } from '../compiler/symbols/types';
import type { Procedure } from './callees';
import { CodeFrame, enter } from './frames';
import type { Coroutine, Suspension } from './machine';
import { SlotRef } from './references';
import type { Routine } from './routine';
import { ObjectValue, type Ref, type Value } from './values';

/** What a frame gives its resumer in place of a result. */
export class Suspended {
  constructor(
    readonly suspension: Suspension,
    /** The instruction to go on with. */
    readonly next: number,
  ) {}
}

export class DetachedFrame extends ObjectValue implements Coroutine {
  readonly frame: CodeFrame;
  /** `closed` covers running too: .NET's state machines do nothing when they are entered a second time. */
  private state: 'new' | 'await' | 'yield' | 'closed' = 'new';
  private next: number;
  /** Left as it is, for `fresh`, which only an iterator needs. */
  private readonly initial: readonly Value[] | undefined;

  constructor(
    type: NamedType,
    procedure: Procedure,
    initial: readonly Value[],
    private readonly start: number,
  ) {
    super(type);
    this.frame = new CodeFrame(procedure, initial.slice());
    this.initial = procedure.code.isAsync ? undefined : initial;
    this.frame.pc = start;
    this.next = start;
  }

  get name(): string {
    return this.frame.procedure.code.name;
  }

  get unit(): FunctionUnit {
    return this.frame.procedure.code.unit;
  }

  get at(): SourceLine | undefined {
    return this.frame.line;
  }

  get cancellationParameter(): Ref | undefined {
    const register = this.frame.procedure.code.cancellationRegister;
    return register === undefined ? undefined : new SlotRef(this.frame.registers, register);
  }

  fresh(): Coroutine {
    if (!this.initial) throw new Error('An async method cannot begin again.');
    return new DetachedFrame(this.type, this.frame.procedure, this.initial, this.start);
  }

  *resume(dispose: boolean): Routine<Suspension> {
    const { frame, state } = this;
    this.state = 'closed';
    if (state === 'closed' || (dispose && state === 'new')) return { kind: 'return', value: null };
    frame.pc = dispose && state === 'yield' ? frame.pc + 1 : this.next;
    const result = yield enter(frame);
    if (!(result instanceof Suspended)) return { kind: 'return', value: result as Value };
    this.state = result.suspension.kind === 'await' ? 'await' : 'yield';
    this.next = result.next;
    return result.suspension;
  }
}
