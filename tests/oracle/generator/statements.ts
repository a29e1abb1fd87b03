import { assignment, expression, operand } from './expressions';
import { type Callable, readable, type Scope, withVariable, writable } from './scope';
import { literal, TYPES, type Type } from './types';

/** Stands for the number of the line it is on, so that a differing line of output names its statement. */
export const LINE = '__LINE__';

const EXCEPTIONS = ['InvalidOperationException', 'OverflowException', 'ArgumentException', 'DivideByZeroException'];
const CAUGHT = [...EXCEPTIONS, 'ArithmeticException', 'Exception', 'Exception'];
const LOOP_JUMPS = ['break;', 'continue;'];

interface Declaration {
  readonly lines: string[];
  readonly scope: Scope;
}

/** Integers of the usual width are the most common, as in real programs. */
export function pickType({ dice }: Scope): Type {
  return dice.oneIn(4) ? 'int' : dice.pick(TYPES);
}

export function braces(lines: readonly string[]): string[] {
  return ['{', ...lines.map((line) => `    ${line}`), '}'];
}

export function show(value: string): string {
  return `Show(${LINE}, ${value});`;
}

/** A few statements; `ending` gives the last ones, which see what the others declared. */
export function statements(outer: Scope, depth: number, ending: (scope: Scope) => string[] = () => []): string[] {
  let scope = outer;
  const lines: string[] = [];
  for (let left = 1 + scope.dice.below(3); left > 0; left--) {
    if (scope.dice.oneIn(3)) {
      const declared = declaration(scope, depth);
      lines.push(...declared.lines);
      scope = declared.scope;
    }
    lines.push(...(depth > 0 && scope.dice.oneIn(2) ? compound(scope, depth - 1) : simple(scope)));
  }
  return [...lines, ...ending(scope)];
}

/** A local function or a lambda, which captures the variables around it. */
export function functionDeclaration(scope: Scope, depth: number): Declaration {
  const { dice } = scope;
  const [name, argument] = [scope.freshName('f'), scope.freshName('x')];
  const callable: Callable = { name, parameter: pickType(scope), result: pickType(scope), isAsync: dice.oneIn(2) };
  const { parameter, result, isAsync } = callable;
  // A function calls at most one earlier one, which keeps the number of calls in a run small.
  const callables = scope.callables.slice(-1);
  const inside = {
    ...withVariable(scope, argument, parameter),
    callables,
    canAwait: isAsync,
    jumps: [],
    returns: result,
  };
  const body = braces(statements(inside, depth, (last) => [`return ${operand(last, result, 2)};`]));
  const [modifier, returned] = isAsync ? ['async ', `${dice.pick(['Task', 'ValueTask'])}<${result}>`] : ['', result];
  const lines = dice.oneIn(2)
    ? [`${modifier}${returned} ${name}(${parameter} ${argument})`, ...body]
    : [`Func<${parameter}, ${returned}> ${name} = ${modifier}${argument} =>`, ...body.slice(0, -1), '};'];
  return { lines, scope: { ...scope, callables: [...scope.callables, callable] } };
}

function declaration(scope: Scope, depth: number): Declaration {
  if (depth > 0 && scope.dice.oneIn(4)) return functionDeclaration(scope, 0);
  const [name, type] = [scope.freshName('v'), pickType(scope)];
  const lines = [`${scope.dice.pick([type, 'var'])} ${name} = ${operand(scope, type, 2)};`];
  return { lines, scope: withVariable(scope, name, type) };
}

function simple(scope: Scope): string[] {
  const { dice } = scope;
  const type = pickType(scope);
  const print = (): string => show(expression(scope, type, 1 + dice.below(3)));
  const line = dice.call(
    print,
    print,
    print,
    () => `${assignment(scope, type, 2)}; ${show(readable(scope, type))}`,
    () => `${assignment(scope, type, 2)};`,
    () =>
      `(${writable(scope, type)}, ${writable(scope, 'int')}) = (${readable(scope, type)}, ${operand(scope, 'int', 1)});`,
    () => `later.Add(() => Show(${LINE}, ${expression({ ...scope, canAwait: false, callables: [] }, type, 1)}));`,
    () => `if (${expression(scope, 'bool', 1)}) ${jump(scope)}`,
  );
  return [line];
}

function jump(scope: Scope): string {
  const { dice, jumps, returns } = scope;
  if (returns && dice.oneIn(3)) return `return ${operand(scope, returns, 1)};`;
  return dice.pick([...jumps, `throw new ${dice.pick(EXCEPTIONS)}("line ${LINE}");`]);
}

function compound(scope: Scope, depth: number): string[] {
  const { dice } = scope;
  const block = (inner = scope): string[] => braces(statements(inner, depth));
  return dice.call(
    () => [`if (${expression(scope, 'bool', 2)})`, ...block(), ...(dice.oneIn(2) ? ['else', ...block()] : [])],
    () => loop(scope, depth),
    () => loop(scope, depth),
    () => switchStatement(scope, depth),
    () => tryStatement(scope, depth),
    () => tryStatement(scope, depth),
    () => [dice.pick(['checked', 'unchecked']), ...block()],
    () => [`${scope.canAwait && dice.oneIn(2) ? 'await ' : ''}using (new Resource(${LINE}))`, ...block()],
  );
}

function loop(scope: Scope, depth: number): string[] {
  const { dice } = scope;
  const [name, count, type] = [scope.freshName('i'), 1 + dice.below(3), pickType(scope)];
  const body = (counter: Type): string[] =>
    braces(statements({ ...withVariable(scope, name, counter, false), jumps: [...scope.jumps, ...LOOP_JUMPS] }, depth));
  const items = (): string => `${operand(scope, type, 1)}, ${literal(dice, type)}`;
  return dice.call(
    () => [`for (int ${name} = 0; ${name} < ${count}; ${name}++)`, ...body('int')],
    () => [`int ${name} = ${count};`, `while (${name}-- > 0 && ${expression(scope, 'bool', 1)})`, ...body('int')],
    () => [`int ${name} = 0;`, 'do', ...body('int'), `while (++${name} < ${count});`],
    () => [`foreach (var ${name} in new ${type}[] { ${items()} })`, ...body(type)],
    () =>
      scope.canAwait
        ? [`await foreach (var ${name} in BothAsync(${items()}))`, ...body(type)]
        : [`foreach (var ${name} in Both(${items()}))`, ...body(type)],
  );
}

function switchStatement(scope: Scope, depth: number): string[] {
  const inside = { ...scope, jumps: [...scope.jumps, 'break;'] };
  const section = (label: string, exit = 'break;'): string[] => [
    label,
    ...braces(statements(inside, depth, () => [exit])),
  ];
  return [
    `switch (${expression(scope, 'int', 2)} % 4)`,
    ...braces([
      ...section('case 0: case -1:', scope.dice.pick(['break;', 'goto default;'])),
      ...section(`case > 1 when ${expression(scope, 'bool', 1)}:`),
      ...section('default:'),
    ]),
  ];
}

function tryStatement(scope: Scope, depth: number): string[] {
  const { dice } = scope;
  const lines = [
    'try',
    ...braces(statements(scope, depth, (last) => [`if (${expression(last, 'bool', 1)}) ${jump(last)}`])),
  ];
  const handlers = dice.below(3);
  for (let index = 1; index <= handlers; index++) {
    const name = scope.freshName('e');
    // Only the last handler may lack a filter, so that no handler hides a later one.
    const condition = expression({ ...scope, canAwait: false }, 'bool', 1);
    const filter = index < handlers || dice.oneIn(2) ? ` when (Noted(${condition}))` : '';
    const body = statements({ ...scope, jumps: [...scope.jumps, 'throw;'] }, 0);
    lines.push(`catch (${dice.pick(CAUGHT)} ${name})${filter}`, ...braces([show(name), ...body]));
  }
  if (handlers > 0 && dice.oneIn(2)) return lines;
  return [...lines, 'finally', ...braces(statements({ ...scope, jumps: [], returns: undefined }, 0))];
}
