/** Values that are made on first use: once for all threads, or once for each. */
import type { SimThread } from '../../runtime/thread';
import { type Routine, Thrown } from '../../vm/routine';
import { type DelegateValue, type ExceptionValue, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { invalidOperation } from '../errors';
import { threadingNamespace } from '../tasks/cancellation';
import { dispose, observed, Primitive } from './waiting';

const safetyModes = { None: 0, PublicationOnly: 1, ExecutionAndPublication: 2 };
const reentered = 'ValueFactory attempted to access the Value property of this instance.';

class LazyObject extends ObjectValue {
  factory: DelegateValue | undefined;
  mode = safetyModes.ExecutionAndPublication;
  keepsFailure = true;
  maker: SimThread | undefined;
  value: Value | undefined;
  failure: ExceptionValue | undefined;
}

function* lazyValue({ vm, runtime }: Call, self: LazyObject): Routine {
  const { thread } = runtime;
  yield* runtime.sync(self, self.value === undefined ? 'write' : 'read');
  if (self.maker && self.maker !== thread && self.mode === safetyModes.ExecutionAndPublication) {
    const waitsFor = 'another thread to finish making the value of the Lazy';
    yield* runtime.block({
      on: self,
      call: 'Lazy.Value',
      waitsFor,
      holder: () => self.maker,
      until: () => !self.maker,
    });
  }
  if (self.failure) throw new Thrown(self.failure);
  if (self.value !== undefined) return self.value;
  if (self.maker) throw invalidOperation(vm, reentered);
  if (self.mode !== safetyModes.PublicationOnly) self.maker = thread;
  const attempt = yield* vm.attempt(vm.invoke(self.factory as DelegateValue));
  yield* runtime.sync(self);
  self.maker = undefined;
  runtime.wake(self);
  if (!attempt.ok) {
    if (self.keepsFailure) self.failure = attempt.exception;
    throw new Thrown(attempt.exception);
  }
  if (self.value === undefined) self.value = attempt.value;
  return self.value;
}

const modeForms = [
  ['', 'LazyThreadSafetyMode.ExecutionAndPublication'],
  ['bool isThreadSafe', 'isThreadSafe ? LazyThreadSafetyMode.ExecutionAndPublication : LazyThreadSafetyMode.None'],
  ['LazyThreadSafetyMode mode', 'mode'],
];

const lazy = defineType(
  'System',
  'public class Lazy<T>',
  'A value that is made when it is first needed.',
  [
    hidden(
      'private void Prepare(Func<T> factory, LazyThreadSafetyMode mode, bool keepsFailure)',
      (_: Call, self: LazyObject, factory: DelegateValue, mode: number, keepsFailure: boolean) => {
        self.factory = factory;
        self.mode = mode;
        self.keepsFailure = keepsFailure && mode !== safetyModes.PublicationOnly;
      },
    ),
    ...modeForms.flatMap(([parameter, mode]) => [
      member(
        `public Lazy(${parameter}) { Prepare(() => Activator.CreateInstance<T>(), ${mode}, false); }`,
        'Will use the default constructor.',
      ),
      member(
        `public Lazy(Func<T> valueFactory${parameter && `, ${parameter}`}) { Prepare(valueFactory ?? throw new ArgumentNullException("valueFactory"), ${mode}, true); }`,
        'Will call the function.',
      ),
    ]),
    member('public Lazy(T value)', 'Has its value already.', (_: Call, self: LazyObject, value: Value) => {
      self.value = value;
    }),
    member('public T Value { get; }', 'The value. Other threads block while it is being made.', lazyValue),
    observed('bool IsValueCreated', 'Whether it has been made.', (self: LazyObject) => self.value !== undefined),
    member(
      'public override string ToString() => IsValueCreated ? Value.ToString() : "Value is not created.";',
      'The text of the value.',
    ),
  ],
  { allocate: (type) => new LazyObject(type) },
);

class ThreadLocalObject extends Primitive {
  readonly values = new Map<SimThread, Value>();
  factory: DelegateValue | null = null;
  tracksValues = false;
}

function* localValue(call: Call, self: ThreadLocalObject): Routine {
  const { vm, runtime, typeArguments } = call;
  self.checkNotDisposed(call);
  const thread = runtime.observeThread();
  const known = self.values.get(thread);
  if (known !== undefined) return known;
  const value = self.factory ? yield* vm.invoke(self.factory) : vm.defaultOf(typeArguments[0]);
  self.values.set(thread, value);
  return value;
}

const threadLocal = defineType(
  threadingNamespace,
  'public class ThreadLocal<T> : IDisposable',
  'A value for each thread. It does not follow an await.',
  [
    hidden(
      'private void Prepare(Func<T> factory, bool tracksValues)',
      (_: Call, self: ThreadLocalObject, factory: DelegateValue | null, tracksValues: boolean) => {
        self.factory = factory;
        self.tracksValues = tracksValues;
      },
    ),
    member('public ThreadLocal() { }', 'Each thread starts with the default.'),
    member(
      'public ThreadLocal(bool trackAllValues) { Prepare(null, trackAllValues); }',
      'The same, perhaps allowing Values.',
    ),
    member(
      'public ThreadLocal(Func<T> valueFactory) : this(valueFactory, false) { }',
      'Each thread starts with what the function gives.',
    ),
    member(
      'public ThreadLocal(Func<T> valueFactory, bool trackAllValues) { Prepare(valueFactory ?? throw new ArgumentNullException("valueFactory"), trackAllValues); }',
      'The same, perhaps allowing Values.',
    ),
    member(
      'public T Value { get; set; }',
      'This thread’s value.',
      localValue,
      (call: Call, self: ThreadLocalObject, value: Value) => {
        self.checkNotDisposed(call);
        self.values.set(call.runtime.observeThread(), value);
      },
    ),
    member(
      'public bool IsValueCreated { get; }',
      'Whether this thread has a value yet.',
      ({ runtime }: Call, self: ThreadLocalObject) => self.values.has(runtime.observeThread()),
    ),
    hidden('private T[] NewestFirst()', (call: Call, self: ThreadLocalObject) => {
      self.checkNotDisposed(call);
      if (self.tracksValues) return call.vm.newArray(call.typeArguments[0], [...self.values.values()].reverse());
      throw invalidOperation(
        call.vm,
        'The ThreadLocal object is not tracking values. To use the Values property, use a ThreadLocal constructor that accepts the trackAllValues parameter and set the parameter to true.',
      );
    }),
    member('public IList<T> Values => new List<T>(NewestFirst());', 'The values of all threads.'),
    member('public override string ToString() => Value.ToString();', 'The text of this thread’s value.'),
    dispose,
  ],
  { allocate: (type) => new ThreadLocalObject(type) },
);

export const lazyTypes: readonly NativeType[] = [
  defineEnum(
    threadingNamespace,
    'public enum LazyThreadSafetyMode',
    'What a Lazy does when threads meet in it.',
    safetyModes,
  ),
  lazy,
  threadLocal,
  defineType(threadingNamespace, 'public static class LazyInitializer', 'Fills a variable on first use.', [
    member(
      `public static T EnsureInitialized<T>(ref T target, Func<T> valueFactory) where T : class {
        if (Volatile.Read(ref target) == null) {
          Interlocked.CompareExchange(ref target, valueFactory() ?? throw new InvalidOperationException("ValueFactory returned null."), null);
        }
        return target;
      }`,
      'Several threads may call the function; one result is kept.',
    ),
    member(
      'public static T EnsureInitialized<T>(ref T target) where T : class => EnsureInitialized(ref target, () => Activator.CreateInstance<T>());',
      'Several threads may make one; one is kept.',
    ),
    member(
      `public static T EnsureInitialized<T>(ref T target, ref bool initialized, ref object syncLock, Func<T> valueFactory) {
        if (Volatile.Read(ref initialized)) return target;
        lock (EnsureInitialized(ref syncLock, () => new object())) if (!Volatile.Read(ref initialized)) { target = valueFactory(); Volatile.Write(ref initialized, true); }
        return target;
      }`,
      'Calls the function once, under a lock.',
    ),
    member(
      `public static T EnsureInitialized<T>(ref T target, ref object syncLock, Func<T> valueFactory) where T : class {
        if (Volatile.Read(ref target) != null) return target;
        lock (EnsureInitialized(ref syncLock, () => new object())) return EnsureInitialized(ref target, valueFactory);
      }`,
      'Calls the function once, under a lock.',
    ),
  ]),
];
