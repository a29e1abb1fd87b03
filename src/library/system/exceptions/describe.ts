import type { Machine } from '../../../vm/machine';
import type { Routine } from '../../../vm/routine';
import type { ExceptionValue } from '../../../vm/values';
import { textOf } from '../../protocols';
import { typeText } from '../type-names';

/** What `Exception` itself gives for `Message`. */
export function plainMessage(exception: ExceptionValue): string {
  return exception.message ?? `Exception of type '${typeText(exception.type)}' was thrown.`;
}

function* readProperty(vm: Machine, exception: ExceptionValue, name: string): Routine<string | null> {
  const getter = vm.findMethod(vm.core.named('System.Exception'), `get_${name}`, 0);
  return (yield* vm.callVirtual(getter, exception.type, exception)) as string | null;
}

/** `Message`, which a derived class may override. */
function* messageOf(vm: Machine, exception: ExceptionValue): Routine<string> {
  return (yield* readProperty(vm, exception, 'Message')) ?? '';
}

/** What `Exception` itself gives for `ToString`. */
export function* describeException(vm: Machine, exception: ExceptionValue): Routine<string> {
  const message = yield* messageOf(vm, exception);
  let text = typeText(exception.type) + (message && `: ${message}`);
  if (exception.inner) {
    text += `\n ---> ${yield* textOf(vm, exception.inner, exception.inner.type)}\n   --- End of inner exception stack trace ---`;
  }
  const stackTrace = yield* readProperty(vm, exception, 'StackTrace');
  return stackTrace === null ? text : `${text}\n${stackTrace}`;
}
