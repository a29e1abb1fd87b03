import type { Token } from '../lexer/token';

/**
 * For each opening bracket, the index of the token that closes it. A `(` or `[` that is still open at the end of its
 * statement has none, so that one missing parenthesis does not shift every later pair.
 */
export function matchBrackets(tokens: readonly Token[]): ReadonlyMap<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  const innermost = (): string | undefined => tokens[open[open.length - 1]]?.kind;
  const isForHeader = (): boolean => tokens[open[open.length - 1] - 1]?.kind === 'for';

  for (let index = 0; index < tokens.length; index++) {
    const { kind } = tokens[index];
    if (kind === '(' || kind === '[' || kind === '{') {
      open.push(index);
    } else if (kind === ';' || kind === '}') {
      while (open.length > 0 && innermost() !== '{' && !(kind === ';' && isForHeader())) open.pop();
      if (kind === '}') closers.set(open.pop() ?? -1, index);
    } else if ((kind === ')' && innermost() === '(') || (kind === ']' && innermost() === '[')) {
      closers.set(open.pop() ?? -1, index);
    }
  }
  return closers;
}
