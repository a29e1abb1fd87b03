import type { Value } from '../vm/values';
import { type Body, type Call, type LibraryMember, member } from './declare';

/**
 * Overloads that share a body. It gets the receiver as `self` and each argument under its parameter's name, so one that
 * an overload lacks is undefined. `head` is the signature up to its parameters.
 */
export function overloads<Arguments>(
  head: string,
  parameterLists: readonly string[],
  doc: string,
  body: (call: Call, args: Arguments) => ReturnType<Body>,
): LibraryMember[] {
  return parameterLists.map((parameters) => {
    let names: string[] | undefined;
    return member(`${head}(${parameters})`, doc, (call, ...values: Value[]) => {
      names ??= call.method.definition.parameters.map(({ name }) => name);
      const skipped = values.length - names.length;
      const args: Record<string, Value> = skipped > 0 ? { self: values[0] } : {};
      for (const [index, name] of names.entries()) args[name] = values[skipped + index];
      return body(call, args as Arguments);
    });
  });
}

/** The list with none of the additions, with the first, with the first two, and so on. */
export function growing(parameters: string, ...additions: string[]): string[] {
  return [parameters, ...additions].map((_, index, all) => all.slice(0, index + 1).join(', '));
}
