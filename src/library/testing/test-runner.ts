/** Runs the `[Fact]`s that the learner wrote, so that an exercise can hold a test against correct and broken code. */
import type { MethodDefinition } from '../../compiler/symbols/definitions';
import { instantiate } from '../../compiler/symbols/types';
import { taskOf } from '../../runtime/hosts/entry';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { unsupported } from '../errors';

/** After this long a test that is still awaiting has failed, as under a runner's timeout. */
const patienceSeconds = 30;

function factsOf(vm: Machine): MethodDefinition[] {
  return vm.sourceTypes
    .filter(({ role }) => role === 'learner')
    .flatMap(({ members }) => members)
    .filter((method): method is MethodDefinition => method.kind === 'method')
    .filter(({ attributes }) => attributes.some(({ name }) => name === 'Fact'));
}

/** Its twin is tests/oracle/twins/Facts.cs. */
export const factsSeam = defineType('AwaitLab', 'internal static class Facts', '', [
  hidden('public static int Count()', ({ vm }: Call): number => factsOf(vm).length),
  hidden('public static string NameOf(int index)', ({ vm }: Call, index: number): string => factsOf(vm)[index].name),
  hidden('public static bool IsAsyncVoid(int index)', ({ vm }: Call, index: number): boolean => {
    const { isAsync, returnType } = factsOf(vm)[index];
    return isAsync && returnType.keyword === 'void';
  }),
  hidden('public static object NewOwner(int index)', function* ({ vm }: Call, index: number): Routine {
    const { name, owner, isStatic, parameters, typeParameters } = factsOf(vm)[index];
    const canBeMade = owner.membersNamed('.ctor').some((one) => one.kind === 'method' && one.parameters.length === 0);
    const isOpen = parameters.length + typeParameters.length + owner.typeParameters.length > 0;
    if (isOpen || !(isStatic || (canBeMade && !owner.isAbstract)))
      throw unsupported(`the test ${name}, because it or its class needs arguments`);
    return isStatic ? null : yield* vm.construct(vm.findMethod(instantiate(owner), '.ctor', 0));
  }),
  hidden(
    'public static Task Call(int index, object owner)',
    function* (call: Call, index: number, owner: Value): Routine {
      const fact = factsOf(call.vm)[index];
      const result = yield* call.vm.call(instantiate(fact.owner).method(fact), ...(fact.isStatic ? [] : [owner]));
      return taskOf(call.runtime, result);
    },
  ),
]);

export const testRunnerTypes: readonly NativeType[] = [
  defineType('AwaitLab', 'public sealed class TestResult', 'How one test went.', [
    member('public string Name { get; internal set; }', 'The name of its method.'),
    member('public bool Passed => Message == null;', 'Whether it ended without an exception.'),
    member('public string Message { get; internal set; }', 'Why it failed, or null.'),
    member('public bool TimedOut { get; internal set; }', `Whether it still awaited after ${patienceSeconds} seconds.`),
    member(
      'public override string ToString() => Passed ? $"Passed {Name}" : $"Failed {Name}: {Message}";',
      'A line for a report.',
    ),
  ]),
  defineType('AwaitLab', 'public static class TestRunner', 'Runs tests as xUnit does.', [
    member(
      `public static async Task<TestResult[]> RunAsync() {
        var results = new TestResult[Facts.Count()];
        for (int index = 0; index < results.Length; index++) results[index] = await RunOne(index);
        return results;
      }`,
      'Runs each `[Fact]` of the program or answer, one after another, each on a new object of its class.',
    ),
    hidden(`private static async Task<TestResult> RunOne(int index) {
      var result = new TestResult { Name = Facts.NameOf(index) };
      Task test = Facts.IsAsyncVoid(index) ? null : Use(index);
      try {
        if (test == null) result.Message = "An async void test cannot be waited for, so it is not run. Return Task.";
        else await test.WaitAsync(TimeSpan.FromSeconds(${patienceSeconds}));
      } catch (Exception error) {
        result.TimedOut = !test.IsCompleted;
        result.Message = result.TimedOut ? "It was still waiting after ${patienceSeconds} seconds."
          : error is XunitException ? error.Message : $"{error.GetType().Name}: {error.Message}";
      }
      return result;
    }`),
    hidden(`private static async Task Use(int index) {
      object owner = Facts.NewOwner(index);
      try { await Facts.Call(index, owner); }
      finally {
        if (owner is IAsyncDisposable later) await later.DisposeAsync();
        else if (owner is IDisposable now) now.Dispose();
      }
    }`),
  ]),
];
