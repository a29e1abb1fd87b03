import type { NamedType } from '../../compiler/symbols/types';
import { sizes } from '../../vm/limits';
import type { Coroutine, Machine } from '../../vm/machine';
import { Halt, type Routine } from '../../vm/routine';
import { ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type NativeType } from '../declare';

const namespace = 'System.Runtime.CompilerServices';

/** What a call to a method with `yield return` gives. */
class IteratorObject extends ObjectValue {
  /** One that is running, or that threw, is `closed` too: MoveNext then answers false, as the C# compiler's does. */
  state: 'unstarted' | 'suspended' | 'closed' = 'unstarted';
  current: Value;

  constructor(
    vm: Machine,
    type: NamedType,
    readonly coroutine: Coroutine,
  ) {
    super(type);
    vm.spend(sizes.iterator);
    this.current = vm.defaultOf(type.typeArguments[0]);
  }
}

function* moveNext({ vm }: Call, self: IteratorObject): Routine<boolean> {
  if (self.state === 'closed') return false;
  self.state = 'closed';
  const suspension = yield* vm.resume(self.coroutine);
  if (suspension.kind !== 'yield') return false;
  self.current = suspension.value;
  self.state = 'suspended';
  return true;
}

function* dispose({ vm }: Call, self: IteratorObject): Routine<void> {
  const wasSuspended = self.state === 'suspended';
  self.state = 'closed';
  if (wasSuspended) yield* vm.resume(self.coroutine, true);
}

/** .NET would print the name of a class that is private to its compiler or to LINQ. */
export const unprintableSequence = hidden('public override string ToString()', (): never => {
  throw new Halt('unsupported', 'printing a lazy sequence itself, rather than its items');
});

export const iteratorTypes: readonly NativeType[] = [
  defineType(namespace, 'internal static class Iterators', '', [
    hidden(
      'public static object Iterate<T>(object coroutine)',
      ({ vm, typeArguments }: Call, coroutine: Coroutine): Value =>
        new IteratorObject(vm, vm.core.named(`${namespace}.YieldIterator\`1`, typeArguments[0]), coroutine),
    ),
  ]),
  defineType(namespace, 'internal sealed class YieldIterator<T> : IEnumerable<T>, IEnumerator<T>', '', [
    hidden(
      'public IEnumerator<T> GetEnumerator()',
      ({ vm }: Call, self: IteratorObject): Value => new IteratorObject(vm, self.type, self.coroutine.fresh()),
    ),
    hidden('IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();'),
    hidden('public T Current { get; }', (_: Call, self: IteratorObject): Value => self.current),
    hidden('object IEnumerator.Current => Current;'),
    hidden('public bool MoveNext()', moveNext),
    hidden('public void Dispose()', dispose),
    hidden('public void Reset() => throw new NotSupportedException();'),
    unprintableSequence,
  ]),
];
