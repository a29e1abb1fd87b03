/** How a LINQ operator is written down, so that each one checks its arguments at once and does the rest lazily. */
import { type LibraryMember, member } from '../declare';

export const source = 'this IEnumerable<TSource> source';
export const predicate = 'Func<TSource, bool> predicate';
export const keySelector = 'Func<TSource, TKey> keySelector';

export const noElements = 'throw new InvalidOperationException("Sequence contains no elements")';
export const noMatch = 'throw new InvalidOperationException("Sequence contains no matching element")';

/** Throws for each sequence or function among the parameters that is null, in order. */
function nullChecks(signature: string): string {
  const parameters = signature.slice(signature.lastIndexOf('(', signature.indexOf('this ')));
  const names = parameters.matchAll(/(?:Enumerable|Func)(?:<[\w<>?(), ]*?>)? (\w+)(?=[,)])/g);
  return [...names].map(([, name]) => `if (${name} == null) throw new ArgumentNullException("${name}");`).join(' ');
}

/** An operator whose body runs when it is called. */
export function eager(signature: string, doc: string, body: string): LibraryMember {
  return member(`public static ${signature} { ${nullChecks(signature)} ${body} }`, doc);
}

/**
 * An operator whose body, an iterator, runs each time that its result is enumerated. It must not assign a parameter.
 * `result` is what it returns, made from `Iterate()`.
 */
export function lazy(signature: string, doc: string, body: string, result = 'return Iterate();'): LibraryMember {
  const returnType = /^.*?>(?= \w+[<(])/.exec(signature)?.[0];
  return eager(signature, doc, `${result} ${returnType} Iterate() { ${body} }`);
}

/** Two overloads: `declare` gets the extra parameter and the argument to pass on, or nothing and null. */
export function withComparer(
  type: string,
  declare: (parameter: string, comparer: string) => LibraryMember,
  name = 'comparer',
): LibraryMember[] {
  return [declare('', `(${type})null`), declare(`, ${type} ${name}`, name)];
}
