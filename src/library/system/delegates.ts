import { delegateInvoke } from '../../compiler/symbols/type-facts';
import type { Routine } from '../../vm/routine';
import { type ArrayValue, type DelegateTarget, DelegateValue, type Value } from '../../vm/values';
import { type Call, defineType, member, type NativeType } from '../declare';
import { argumentError, unsupported } from '../errors';
import { identityHash } from '../protocols';
import { methodOfDelegate } from '../reflection';
import { docs } from './common-members';
import { reflectively } from './type';

type MaybeDelegate = DelegateValue | null;

const maxParameters = 16;

function startsAt(list: readonly DelegateTarget[], start: number, run: readonly DelegateTarget[]): boolean {
  return run.every(
    ({ code, target }, index) => list[start + index].code === code && list[start + index].target === target,
  );
}

function areEqual(_: Call, a: MaybeDelegate, b: Value): boolean {
  if (a === null || !(b instanceof DelegateValue)) return a === b;
  return a.type === b.type && a.targets.length === b.targets.length && startsAt(a.targets, 0, b.targets);
}

function combine({ vm }: Call, a: MaybeDelegate, b: MaybeDelegate): MaybeDelegate {
  if (a === null || b === null) return a ?? b;
  if (a.type !== b.type) throw argumentError(vm, 'Delegates must be of the same type.');
  vm.checkLength(a.targets.length + b.targets.length);
  vm.charge(a.targets.length + b.targets.length);
  return new DelegateValue(a.type, [...a.targets, ...b.targets]);
}

function remove({ vm }: Call, source: MaybeDelegate, value: MaybeDelegate): MaybeDelegate {
  if (source === null || value === null) return source;
  if (source.type !== value.type) throw argumentError(vm, 'Delegates must be of the same type.');
  vm.charge(source.targets.length);
  for (let start = source.targets.length - value.targets.length; start >= 0; start--) {
    if (!startsAt(source.targets, start, value.targets)) continue;
    const left = source.targets.toSpliced(start, value.targets.length);
    return left.length > 0 ? new DelegateValue(source.type, left) : null;
  }
  return source;
}

function* dynamicInvoke({ vm }: Call, self: DelegateValue, args: ArrayValue | null): Routine {
  const invoke = delegateInvoke(self.type);
  const given = args?.items ?? [];
  const fits = invoke?.parameters.every(
    ({ type, refKind }, index) =>
      refKind === 'none' && (given[index] === null || vm.isInstance(given[index] ?? null, type)),
  );
  if (!invoke || !fits || invoke.parameters.length !== given.length) {
    throw unsupported('Delegate.DynamicInvoke with arguments that do not match the parameters exactly');
  }
  const values = invoke.parameters.map(({ type }, index) =>
    given[index] === null ? vm.defaultOf(type) : vm.cast(given[index], type),
  );
  const result = yield* reflectively(vm, vm.invoke(self, ...values));
  return invoke.returnType.keyword === 'void' ? null : vm.box(result, invoke.returnType);
}

const delegate = defineType('System', 'public abstract class Delegate', 'The base of every delegate.', [
  member('public static Delegate Combine(Delegate a, Delegate b)', 'One that calls both.', combine),
  member(
    'public static Delegate Remove(Delegate source, Delegate value)',
    'One without the last occurrence of the value.',
    remove,
  ),
  member(
    'public Delegate[] GetInvocationList()',
    'One delegate for each method that it calls.',
    ({ vm, method }, self: DelegateValue) =>
      vm.newArray(
        method.owner,
        self.targets.map((target) => new DelegateValue(self.type, [target])),
      ),
  ),
  member('public MethodInfo Method { get; }', 'The method that it calls.', methodOfDelegate),
  member('public object DynamicInvoke(params object[] args)', 'Calls it with boxed arguments.', dynamicInvoke),
  member(
    'public override bool Equals(object obj)',
    'Whether they call the same methods on the same objects.',
    areEqual,
  ),
  member('public override int GetHashCode()', docs.hash, ({ vm }, self: DelegateValue) =>
    identityHash(vm, self.targets[0].code),
  ),
  member('public static bool operator ==(Delegate d1, Delegate d2)', docs.equals, areEqual),
  member(
    'public static bool operator !=(Delegate d1, Delegate d2)',
    'Whether they differ.',
    (call, a: MaybeDelegate, b: MaybeDelegate) => !areEqual(call, a, b),
  ),
]);

function actionAndFunc(count: number): NativeType[] {
  const suffixes = Array.from({ length: count }, (_, index) => (count === 1 ? '' : index + 1));
  const inputs = suffixes.map((suffix) => `in T${suffix}`);
  const parameters = suffixes.map((suffix) => `T${suffix} arg${suffix}`).join(', ');
  const action = count === 0 ? 'Action()' : `Action<${inputs.join(', ')}>(${count === 1 ? 'T obj' : parameters})`;
  return [
    defineType('System', `public delegate void ${action}`, 'A method that returns nothing.'),
    defineType(
      'System',
      `public delegate TResult Func<${[...inputs, 'out TResult'].join(', ')}>(${parameters})`,
      'A method that returns a value.',
    ),
  ];
}

export const delegateTypes: readonly NativeType[] = [
  delegate,
  defineType(
    'System',
    'public abstract class MulticastDelegate : Delegate',
    'A delegate that can call several methods.',
  ),
  ...Array.from({ length: maxParameters + 1 }, (_, count) => actionAndFunc(count)).flat(),
  defineType('System', 'public delegate bool Predicate<in T>(T obj)', 'A test of a value.'),
  defineType('System', 'public delegate int Comparison<in T>(T x, T y)', 'An order of two values.'),
  defineType(
    'System',
    'public delegate TOutput Converter<in TInput, out TOutput>(TInput input)',
    'Turns one value into another.',
  ),
  defineType('System', 'public delegate void EventHandler(object sender, EventArgs e)', 'Handles an event.'),
  defineType(
    'System',
    'public delegate void EventHandler<in TEventArgs>(object sender, TEventArgs e)',
    'Handles an event that carries data.',
  ),
  defineType('System', 'public class EventArgs', 'The base of an event’s data.', [
    member('public EventArgs() { }', 'Makes one with no data.'),
    member('public static readonly EventArgs Empty = new EventArgs();', 'For an event with no data.'),
  ]),
];
