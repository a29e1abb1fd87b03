import { readable, type Scope, withVariable, writable } from './scope';
import {
  INTEGERS,
  isInteger,
  isNumber,
  isSmall,
  literal,
  NUMBERS,
  type NumberType,
  TYPES,
  type Type,
  WIDE_INTEGERS,
  widenTo,
} from './types';

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const NUMBER_FORMATS = ['F0', 'F2', 'N1', 'E3', 'G5', 'P0', '0.##', '#,##0.0', '000'];
const INTEGER_FORMATS = [...NUMBER_FORMATS, 'D5', 'X', 'x4'];

/**
 * An expression of exactly this type, safe to use as an operand. It is never a constant, because Roslyn would report a
 * constant's overflow or division by zero as an error.
 */
export function expression(scope: Scope, type: Type, depth: number): string {
  if (depth <= 0) return readable(scope, type);
  if (scope.dice.oneIn(3)) return `(${ofAnyType(scope, type, depth - 1)})`;
  return `(${ofOwnType(scope, type, depth - 1)})`;
}

/** An expression or a literal. */
export function operand(scope: Scope, type: Type, depth: number): string {
  return scope.dice.oneIn(4) ? `(${literal(scope.dice, type)})` : expression(scope, type, depth);
}

export function assignment(scope: Scope, type: Type, depth: number): string {
  const { dice } = scope;
  const target = type === 'int' && dice.oneIn(4) ? slot(scope, depth) : writable(scope, type);
  const value = (): string => expression(scope, type, depth);
  // Without Cut, a string joined to itself in a loop would grow exponentially.
  if (type === 'string') return `${target} = Cut(${value()})`;
  if (type === 'Pair' || dice.oneIn(3)) return `${target} = ${operand(scope, type, depth)}`;
  if (type === 'bool') return `${target} ${dice.pick(['&', '|', '^'])}= ${value()}`;
  if (dice.oneIn(3)) return dice.pick([`${target}++`, `${target}--`, `++${target}`, `--${target}`]);
  if (isInteger(type) && dice.oneIn(5)) return `${target} ${shift(scope, '=')}`;
  return `${target} ${arithmeticOperator(scope, type)}= ${value()}`;
}

function ofAnyType(scope: Scope, type: Type, depth: number): string {
  const { dice } = scope;
  const same = (): string => operand(scope, type, depth);
  const awaited = (): string =>
    scope.canAwait ? `await ${dice.pick(['Yielded', 'Pooled', 'Ready'])}<${type}>(${same()})` : `Noted(${same()})`;
  return dice.call(
    awaited,
    awaited,
    () => assignment(scope, type, depth),
    () => assignment(scope, type, depth),
    () => `${expression(scope, 'bool', depth)} ? ${same()} : ${same()}`,
    () => `${dice.pick(['checked', 'unchecked', 'unchecked'])}(${expression(scope, type, depth + 1)})`,
    () => `(${expression(scope, 'int', depth)} % 8) switch { 0 or 3 => ${same()}, < 0 => ${same()}, _ => ${same()} }`,
    () => `(${type})(object)${same()}`,
    () => `(${same()}, ${operand(scope, dice.pick(TYPES), depth)}).Item1`,
    () => `Replace(ref ${writable(scope, type)}, ${type === 'string' ? `Cut(${same()})` : same()})`,
    () => call(scope, type, depth),
    () => call(scope, type, depth),
  );
}

function call(scope: Scope, type: Type, depth: number): string {
  const known = scope.callables.filter(({ result, isAsync }) => result === type && (scope.canAwait || !isAsync));
  if (known.length > 0) {
    const { name, parameter, isAsync } = scope.dice.pick(known);
    return `${isAsync ? 'await ' : ''}${name}(${operand(scope, parameter, depth)})`;
  }
  const [name, parameter] = [scope.freshName('x'), scope.dice.pick(TYPES)];
  const body = expression({ ...withVariable(scope, name, parameter), canAwait: false }, type, depth);
  return `Apply(${operand(scope, parameter, depth)}, ${name} => ${body})`;
}

function ofOwnType(scope: Scope, type: Type, depth: number): string {
  if (isNumber(type)) return number(scope, type, depth);
  const { dice } = scope;
  const of = (wanted: Type): string => expression(scope, wanted, depth);
  switch (type) {
    case 'bool':
      return dice.call(
        () => comparison(scope, depth),
        () => comparison(scope, depth),
        () => `${of('bool')} ${dice.pick(['&&', '||', '&', '|', '^', '=='])} ${of('bool')}`,
        () => `!${of('bool')}`,
        () => `${of('int?')} ${dice.pick(COMPARISONS)} ${operand(scope, 'int?', depth)}`,
        () => `${of('string')} == ${operand(scope, 'string', depth)}`,
        () => `${of('long')} is > ${dice.below(10)} and not ${10 + dice.below(5)}`,
        () => `(object)${of(dice.pick(TYPES))} is ${dice.pick(NUMBERS)}`,
      );
    case 'string':
      return dice.call(
        () => `${of('string')} + ${printable(scope, depth)}`,
        () => `${printable(scope, depth)} + ${of('string')}`,
        () => `$"{${printable(scope, depth)},${dice.below(17) - 8}}|{${printable(scope, depth)}}"`,
        () => formatted(scope, depth),
        () => formatted(scope, depth),
        () => `${of('string')}.${dice.pick(['Trim()', 'ToUpper()', "PadLeft(6, '*')", 'Replace("a", "bc")'])}`,
      );
    case 'int?':
      return dice.call(
        () => `${of('int?')} ${arithmeticOperator(scope, 'int')} ${of(dice.pick(['int', 'int?', 'short']))}`,
        () => `${of('int?')} ?? ${of('int?')}`,
        () => `(object)${of(dice.pick(['int', 'long']))} as int?`,
      );
    case 'Pair':
      return dice.call(
        () => `new Pair(${of('int')}, ${of('long')})`,
        () => `${of('Pair')} + ${of('Pair')}`,
        () => `${of('Pair')} with { A = ${of('int')} }`,
      );
  }
}

function number(scope: Scope, type: NumberType, depth: number): string {
  const { dice } = scope;
  if (dice.oneIn(4)) return cast(scope, type, depth);
  if (isSmall(type)) return `(${type})(${number(scope, 'int', depth)})`;
  const same = (): string => expression(scope, type, depth);
  const binary = (): string => {
    const operator = arithmeticOperator(scope, type);
    const other = dice.oneIn(2) ? type : dice.pick(widenTo(type));
    // Two small operands give an int; for any other type, one operand must have it.
    const anchor = type === 'int' ? expression(scope, dice.pick(widenTo(type)), depth) : same();
    if (dice.oneIn(2)) return `${operand(scope, other, depth)} ${operator} ${anchor}`;
    return `${anchor} ${operator} ${(operator === '/' || operator === '%' ? expression : operand)(scope, other, depth)}`;
  };
  const choices = [binary, binary, binary, () => `Math.${dice.pick(['Min', 'Max'])}(${same()}, ${same()})`];
  if (type !== 'uint' && type !== 'ulong') choices.push(() => `-${same()}`);
  if (isInteger(type)) {
    choices.push(
      () => `~${same()}`,
      () => `${same()} ${shift(scope)}`,
      () => `${same()} ^ unchecked((${type})${foldedConstant(scope)})`,
    );
  } else if (type !== 'float') {
    choices.push(() => `Math.${dice.pick(['Round', 'Floor', 'Truncate', 'Abs'])}(${same()})`);
  }
  if (type === 'int') choices.push(() => intFromOtherType(scope, depth));
  return dice.call(...choices);
}

function intFromOtherType(scope: Scope, depth: number): string {
  const of = (type: Type): string => expression(scope, type, depth);
  return scope.dice.call(
    () => `${of('string')}.Length`,
    () => `${of('int?')} ?? ${of('int')}`,
    () => `${of('Pair')}.A`,
    () => `${readable(scope, 'Pair')}.Bump(${of('int')})`,
    () => slot(scope, depth),
  );
}

function cast(scope: Scope, type: NumberType, depth: number): string {
  const source = scope.dice.pick(NUMBERS);
  // What an out-of-range real becomes in a small integer is up to the JIT; through int it is defined.
  const through = isSmall(type) && (source === 'float' || source === 'double') ? '(int)' : '';
  return `(${type})${through}${expression(scope, source, depth)}`;
}

function foldedConstant(scope: Scope): string {
  const { dice } = scope;
  const type = dice.pick(WIDE_INTEGERS);
  const operator = dice.pick(['+', '-', '*', '&', '|']);
  return `(${literal(dice, type)} ${operator} ${literal(dice, dice.pick(widenTo(type)))})`;
}

/** An array element whose index is sometimes out of range. */
function slot(scope: Scope, depth: number): string {
  return `slots[${expression(scope, 'int', depth)} ${scope.dice.oneIn(6) ? '% 5' : '& 3'}]`;
}

function shift(scope: Scope, suffix = ''): string {
  return `${scope.dice.pick(['<<', '>>', '>>>'])}${suffix} ${operand(scope, 'int', 0)}`;
}

function arithmeticOperator(scope: Scope, type: Type): string {
  return scope.dice.pick(['+', '+', '-', '-', '*', '*', '/', '%', ...(isInteger(type) ? ['&', '|', '^'] : [])]);
}

function comparison(scope: Scope, depth: number): string {
  const { dice } = scope;
  const type = dice.pick(NUMBERS);
  return `${expression(scope, type, depth)} ${dice.pick(COMPARISONS)} ${operand(scope, dice.pick(widenTo(type)), depth)}`;
}

/** Any value but a char, which could be half of a surrogate pair. */
function printable(scope: Scope, depth: number): string {
  return operand(scope, scope.dice.pick(TYPES.filter((type) => type !== 'char')), depth);
}

function formatted(scope: Scope, depth: number): string {
  const { dice } = scope;
  const type = dice.pick<NumberType>(
    dice.oneIn(2) ? ['float', 'double', 'decimal'] : INTEGERS.filter((each) => each !== 'char'),
  );
  const format = dice.pick(isInteger(type) ? INTEGER_FORMATS : NUMBER_FORMATS);
  const value = expression(scope, type, depth);
  return dice.pick([
    `${value}.ToString("${format}")`,
    `$"{${value}:${format}}"`,
    `string.Format("{0:${format}}", ${value})`,
  ]);
}
