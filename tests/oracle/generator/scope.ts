import type { Dice } from './dice';
import type { Type } from './types';

export interface Variable {
  /** A local, field, array element or struct member, as written. */
  readonly text: string;
  readonly type: Type;
  /** Loop counters are not assignable, which is why every generated program ends. */
  readonly assignable: boolean;
}

export interface Callable {
  readonly name: string;
  readonly parameter: Type;
  readonly result: Type;
  readonly isAsync: boolean;
}

/** What the code at one place in a generated program may use. There is a variable of every type. */
export interface Scope {
  readonly dice: Dice;
  readonly freshName: (prefix: string) => string;
  readonly variables: readonly Variable[];
  readonly callables: readonly Callable[];
  readonly canAwait: boolean;
  /** The `break`, `continue` and `throw` statements that are legal here. */
  readonly jumps: readonly string[];
  /** What `return` takes; absent where it is not legal. */
  readonly returns?: Type;
}

export function withVariable(scope: Scope, text: string, type: Type, assignable = true): Scope {
  return { ...scope, variables: [...scope.variables, { text, type, assignable }] };
}

export function readable(scope: Scope, type: Type): string {
  return scope.dice.pick(scope.variables.filter((variable) => variable.type === type)).text;
}

export function writable(scope: Scope, type: Type): string {
  return scope.dice.pick(scope.variables.filter((variable) => variable.type === type && variable.assignable)).text;
}
