/** What the compiler lowers async methods and async iterators to. */
import type { NamedType } from '../../compiler/symbols/types';
import { noToken, type TokenSource, TokenValue } from '../../runtime/cancellation';
import type { Runtime } from '../../runtime/runtime';
import { AsyncMethod, AsyncVoidMethod, type Exit } from '../../runtime/tasks/async-method';
import { TaskObject, type TaskOutcome } from '../../runtime/tasks/task';
import { ValueTaskValue } from '../../runtime/tasks/value-task';
import type { Coroutine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type NativeType } from '../declare';
import { notSupported, unsupported } from '../errors';
import { compilerServices } from './awaiters';
import { disposeSource, linkTokens } from './cancellation';
import { returnedType } from './starting';

function* run(call: Call, coroutine: Coroutine): Routine {
  const { runtime } = call;
  const type = returnedType(call);
  const isValueTask = type.definition.kind === 'struct';
  const task = new TaskObject(isValueTask ? runtime.tasks.typeFor(type.typeArguments[0]) : type);
  yield* new AsyncMethod(runtime, coroutine, task).start();
  return isValueTask ? new ValueTaskValue(task) : task;
}

/** As an enumerable it only holds the unstarted coroutine; each enumerator gets a copy of that. */
class AsyncIterator extends ObjectValue {
  state: 'unstarted' | 'running' | 'yielded' | 'ended' = 'unstarted';
  current: Value = null;
  /** Joins the token of the call with that of `WithCancellation`, when there are both. */
  linked: TokenSource | undefined;

  constructor(
    type: NamedType,
    readonly template: Coroutine,
    readonly coroutine: Coroutine,
  ) {
    super(type);
  }
}

/** Runs an iterator up to its next item or its end. */
class IteratorStep extends AsyncMethod {
  constructor(
    runtime: Runtime,
    private readonly iterator: AsyncIterator,
  ) {
    super(runtime, iterator.coroutine, new TaskObject(runtime.tasks.typeFor(runtime.vm.core.of('bool'))));
    this.task.isValueTaskSource = true;
    iterator.state = 'running';
  }

  protected override resultOf(exit: Exit): Value {
    if (exit.kind === 'yield') this.iterator.current = exit.value;
    return exit.kind === 'yield';
  }

  protected override finish(outcome: TaskOutcome): Routine<unknown> | undefined {
    const { iterator } = this;
    iterator.state = outcome.kind === 'succeeded' && outcome.value === true ? 'yielded' : 'ended';
    if (iterator.state === 'ended') {
      iterator.current = this.runtime.vm.defaultOf(iterator.type.typeArguments[0]);
      if (iterator.linked) disposeSource(iterator.linked);
    }
    return super.finish(outcome);
  }
}

function newIterator({ vm, typeArguments }: Call, template: Coroutine, coroutine: Coroutine): AsyncIterator {
  const type = vm.core.named(`${compilerServices}.AsyncIterator\`1`, typeArguments[0]);
  const iterator = new AsyncIterator(type, template, coroutine);
  iterator.current = vm.defaultOf(typeArguments[0]);
  return iterator;
}

function* enumerate(call: Call, self: AsyncIterator, token: TokenValue): Routine {
  const enumerator = newIterator(call, self.template, self.template.fresh());
  const parameter = enumerator.coroutine.cancellationParameter;
  const own = (parameter?.get() ?? noToken) as TokenValue;
  if (!parameter || !token.source || token.source === own.source) return enumerator;
  const combined = own.source ? yield* linkTokens(call, [own, token]) : undefined;
  enumerator.linked = combined;
  parameter.set(combined ? new TokenValue(combined) : token);
  return enumerator;
}

function* advance({ runtime }: Call, self: AsyncIterator, dispose: boolean): Routine {
  const step = new IteratorStep(runtime, self);
  yield* step.start(dispose);
  return new ValueTaskValue(step.task);
}

function moveNext(call: Call, self: AsyncIterator): Value | Routine {
  if (self.state === 'running') throw unsupported('calling MoveNextAsync before the previous call has finished');
  return self.state === 'ended' ? new ValueTaskValue(null, false) : advance(call, self, false);
}

function dispose(call: Call, self: AsyncIterator): Value | Routine {
  if (self.state === 'running') throw notSupported(call.vm);
  return self.state === 'yielded' ? advance(call, self, true) : new ValueTaskValue(null);
}

export const asyncMethodTypes: readonly NativeType[] = [
  defineType(compilerServices, 'internal static class AsyncMethods', '', [
    hidden('public static TResult Run<TResult>(object coroutine)', run),
    hidden('public static void RunVoid(object coroutine)', ({ runtime }, coroutine: Coroutine) =>
      new AsyncVoidMethod(runtime, coroutine).start(),
    ),
    hidden('public static object Iterate<T>(object coroutine)', (call, coroutine: Coroutine) =>
      newIterator(call, coroutine, coroutine),
    ),
  ]),
  defineType(
    compilerServices,
    'internal sealed class AsyncIterator<T> : IAsyncEnumerable<T>, IAsyncEnumerator<T>',
    '',
    [
      hidden('public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken)', enumerate),
      hidden('public T Current { get; }', (_, self: AsyncIterator) => self.current),
      hidden('public ValueTask<bool> MoveNextAsync()', moveNext),
      hidden('public ValueTask DisposeAsync()', dispose),
    ],
  ),
];
