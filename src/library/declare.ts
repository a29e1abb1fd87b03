/**
 * How a library type is written down: each member's C# signature, its line of documentation and its body stand together.
 *
 * A body is TypeScript (see `NativeBody`), or C# that follows the signature. C# suits what is naturally an iterator, an
 * async method or a short forwarding overload. It sees every library type, `internal` ones too, with no `using`; it is
 * compiled only when first called, has no lines in a stack, and is never interrupted at a field access.
 */
import type { LibraryMember } from '../compiler/symbols/library-type';
import type { Runtime } from '../runtime/runtime';
import type { NativeBody, NativeCall, NativeType } from '../vm/native';

export type Call = NativeCall<Runtime>;

export type Body = NativeBody<Runtime>;

export type { LibraryMember, NativeType };

/**
 * A method, constructor, operator, field, property, indexer or event. With two accessors, `body` is `get` or `add`
 * and `secondBody` is `set` or `remove`. A property with neither, and no C# body, is an auto-property.
 */
export function member(signature: string, doc: string, body?: Body, secondBody?: Body): LibraryMember {
  return { signature, doc, body, secondBody };
}

/** A member that users cannot see, and that therefore needs no documentation. */
export function hidden(signature: string, body?: Body, secondBody?: Body): LibraryMember {
  return member(signature, '', body, secondBody);
}

/** A class, struct or interface; or a delegate, whose header is its whole declaration. */
export function defineType(
  namespace: string,
  header: string,
  doc: string,
  members: readonly LibraryMember[] = [],
  options: Pick<NativeType, 'allocate' | 'defaultValue' | 'nested' | 'checksOnly'> = {},
): NativeType {
  return { namespace, header, doc, members, ...options };
}

export function defineEnum(
  namespace: string,
  header: string,
  doc: string,
  values: Readonly<Record<string, number>>,
): NativeType {
  const members = Object.entries(values).map(([name, value]) => member(`${name} = ${value}`, ''));
  return defineType(namespace, header, doc, members);
}
