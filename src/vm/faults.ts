/** The exceptions that the runtime itself throws. */
import type { ArithmeticFault } from '../compiler/numerics/arithmetic-fault';
import type { TypeSymbol } from '../compiler/symbols/types';
import type { Values } from './machine';
import type { Thrown } from './routine';
import type { ExceptionValue } from './values';

export function nullReference(vm: Values): Thrown {
  return vm.raise('System.NullReferenceException', 'Object reference not set to an instance of an object.');
}

export function indexOutOfRange(vm: Values): Thrown {
  return vm.raise('System.IndexOutOfRangeException', 'Index was outside the bounds of the array.');
}

export function arrayTypeMismatch(vm: Values): Thrown {
  const message = 'Attempted to access an element as a type incompatible with the array.';
  return vm.raise('System.ArrayTypeMismatchException', message);
}

export function nullDelegateTarget(vm: Values): Thrown {
  return vm.raise('System.ArgumentException', "Delegate to an instance method cannot have null 'this'.");
}

export function invalidCast(vm: Values, from: TypeSymbol, to: TypeSymbol): Thrown {
  const message = `Unable to cast object of type '${runtimeName(from)}' to type '${runtimeName(to)}'.`;
  return vm.raise('System.InvalidCastException', message);
}

export function typeInitialization(vm: Values, type: TypeSymbol, cause: ExceptionValue): ExceptionValue {
  const message = `The type initializer for '${definitionName(type, false)}' threw an exception.`;
  return vm.newException('System.TypeInitializationException', message, cause);
}

export function arithmeticException(vm: Values, { kind, message }: ArithmeticFault): ExceptionValue {
  return vm.newException(kind === 'overflow' ? 'System.OverflowException' : 'System.DivideByZeroException', message);
}

/** Beyond it, a name is cut short: nested type arguments can double its length at every level. */
const maxNameDepth = 10;

/** These messages name a nested type without its container, unless it is a type argument (language/vm-runtime-faults). */
function runtimeName(type: TypeSymbol, depth = 0): string {
  if (type.kind === 'array') return `${runtimeName(type.element, depth)}[${','.repeat(type.rank - 1)}]`;
  const name = definitionName(type, depth > 0);
  if (type.kind !== 'named' || type.typeArguments.length === 0 || depth > maxNameDepth) return name;
  return `${name}[${type.typeArguments.map((argument) => runtimeName(argument, depth + 1)).join(',')}]`;
}

function definitionName(type: TypeSymbol, withContainer: boolean): string {
  const fullName = type.kind === 'named' ? type.definition.fullName : '?';
  return withContainer ? fullName : fullName.slice(fullName.lastIndexOf('+') + 1);
}
