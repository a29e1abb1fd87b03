import type { CoreTypes } from '../symbols/core-types';
import { asLibraryType } from '../symbols/type-facts';
import type { NamedType, TypeSymbol } from '../symbols/types';

const tasks = 'System.Threading.Tasks';

/** `T` of `Task<T>` or `ValueTask<T>`. */
export function taskResult(type: TypeSymbol | undefined): TypeSymbol | undefined {
  return (asLibraryType(type, `${tasks}.Task\`1`) ?? asLibraryType(type, `${tasks}.ValueTask\`1`))?.typeArguments[0];
}

/** `Task` or `ValueTask`, without a result. */
function isPlainTask(type: TypeSymbol | undefined): boolean {
  return (asLibraryType(type, `${tasks}.Task`) ?? asLibraryType(type, `${tasks}.ValueTask`)) !== undefined;
}

export function isTask(type: TypeSymbol | undefined): boolean {
  return isPlainTask(type) || taskResult(type) !== undefined;
}

export function taskOf(core: CoreTypes, result: TypeSymbol): NamedType {
  return result.keyword === 'void' ? core.named(`${tasks}.Task`) : core.named(`${tasks}.Task\`1`, result);
}

/** What the `return` statements of an async function give; undefined if one cannot have this return type. */
export function asyncResult(core: CoreTypes, returnType: TypeSymbol): TypeSymbol | undefined {
  if (returnType.kind === 'error') return returnType;
  return returnType.keyword === 'void' || isPlainTask(returnType) ? core.of('void') : taskResult(returnType);
}
