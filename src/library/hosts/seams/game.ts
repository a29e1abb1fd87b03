/** All that the stand-ins for Unity ask of the simulator. On real .NET, tests/oracle/twins/Game.cs takes its place. */
import { baseChain } from '../../../compiler/symbols/type-facts';
import { GameHost } from '../../../runtime/hosts/game-host';
import type { Routine } from '../../../vm/routine';
import type { DelegateValue, ExceptionValue, ObjectValue } from '../../../vm/values';
import { type Call, defineType, hidden } from '../../declare';
import { unsupported } from '../../errors';

function gameOf({ runtime }: Call): GameHost {
  if (runtime.host instanceof GameHost) return runtime.host;
  throw unsupported(`Unity's objects and time under the ${runtime.hostName} host, which has no frames`);
}

/** Unity finds a script's `Update` and its kin by name, whatever their access and result. */
function methodOf({ vm }: Call, script: ObjectValue, name: string): DelegateValue | null {
  for (const type of baseChain(script.type)) {
    for (const found of type.definition.membersNamed(name)) {
      if (found.kind !== 'method' || found.isStatic || found.parameters.length > 0) continue;
      const method = type.method(found);
      return vm.newDelegate(vm.core.named('System.Func`1', vm.core.of('object')), function* (): Routine {
        const result = yield* vm.call(method, script);
        return method.returnType.keyword === 'void' ? null : vm.box(result, method.returnType.erased);
      });
    }
  }
  return null;
}

function create({ vm, typeArguments: [type] }: Call): Routine {
  const canBeMade =
    type.kind === 'named' &&
    !type.definition.isAbstract &&
    type.definition.membersNamed('.ctor').some((it) => it.kind === 'method' && it.parameters.length === 0);
  if (!canBeMade) throw unsupported('adding a component that is abstract or whose constructor needs arguments');
  return vm.construct(vm.findMethod(type, '.ctor', 0));
}

export const gameSeam = defineType('AwaitLab', 'internal static class Game', '', [
  hidden('public static bool IsMainThread()', (call) => gameOf(call).isCurrent),
  hidden('public static int Frame()', (call) => gameOf(call).frame),
  hidden('public static double Ms()', (call) => gameOf(call).gameMs),
  hidden('public static double DeltaMs()', (call) => gameOf(call).deltaMs),
  hidden('public static T Create<T>()', create),
  hidden('public static Func<object> MethodOf(object script, string name)', methodOf),
  hidden('public static void Log(Exception exception)', ({ runtime }, exception: ExceptionValue) =>
    runtime.process.report(exception, false, false),
  ),
  hidden(
    'public static void Drive(Action update, Action lateUpdate, bool needsFrames, bool needsTime)',
    (call, update: DelegateValue, lateUpdate: DelegateValue, needsFrames: boolean, needsTime: boolean) => {
      const game = gameOf(call);
      game.scene = { update: () => call.vm.invoke(update), lateUpdate: () => call.vm.invoke(lateUpdate) };
      game.needs = needsTime ? 'time' : needsFrames ? 'frames' : 'nothing';
    },
  ),
]);
