/**
 * Turns the signature of a real .NET method that we lack into a method that overload resolution can try, though never call.
 *
 * In `$1(ref 0 first;params []<List<!0>> rest;Int32 limit=)`, `$` means static and the digit counts its type parameters.
 * Among the parameters, `0` is the method's first type parameter, `!0` its type's first, and `=` marks an optional one.
 */

import type { CoreTypes } from '../../symbols/core-types';
import type { MethodDefinition, Parameter, TypeDefinition } from '../../symbols/definitions';
import type { RealNames } from '../../symbols/library-type';
import type { Method } from '../../symbols/method';
import { instantiate, type NamedType, noConstraints, TypeParameter, type TypeSymbol } from '../../symbols/types';

/** A real type that our library lacks. No expression has it, and only `null`, `default` and `new()` convert to it. */
export class AbsentType extends TypeParameter {
  constructor(
    name: string,
    readonly arity: number,
    private readonly realNames: RealNames,
  ) {
    super(name, 'none', () => ({ ...noConstraints, isClass: true }));
  }

  get fullName(): string {
    const [namespace] = this.realNames.namespacesOf(this.name, this.arity);
    return namespace === undefined ? this.name : `${namespace}.${this.name}`;
  }
}

/** `like` gives the method all that a signature does not say. */
export function realMethod(core: CoreTypes, owner: NamedType, like: MethodDefinition, signature: string): Method {
  const isStatic = signature.startsWith('$');
  const open = signature.indexOf('(');
  const typeParameters = Array.from(
    { length: Number(signature[open - 1]) },
    (_, index) => new TypeParameter(index === 0 ? 'T' : `T${index + 1}`, 'none', () => noConstraints),
  );
  const { definition } = owner;
  const ownersParameters = definition.typeParameters.slice(definition.typeParameters.length - definition.arity);
  const list = signature.slice(open + 1, -1);
  const parameters = (list === '' ? [] : list.split(';')).map((text): Parameter => {
    const [name, type, mode] = text.split(' ').reverse();
    return {
      name: name.replace('=', ''),
      span: like.span,
      type: readType(core, type.match(/[<>]|[^<>,]+/g) ?? [], typeParameters, ownersParameters),
      refKind: mode === 'ref' || mode === 'out' || mode === 'in' ? mode : 'none',
      isParams: mode === 'params',
      defaultValue: name.endsWith('=') ? { kind: 'error', start: 0, end: 0 } : undefined,
      attributes: [],
    };
  });
  return owner.method({ ...like, isStatic, typeParameters, parameters });
}

/** Takes one type off the front of `tokens`. */
function readType(
  core: CoreTypes,
  tokens: string[],
  ofMethod: readonly TypeSymbol[],
  ofOwner: readonly TypeSymbol[],
): TypeSymbol {
  const name = tokens.shift() ?? '';
  if (/^!?\d/.test(name)) return (name[0] === '!' ? ofOwner : ofMethod)[Number(name.replace('!', ''))] ?? core.error;
  const typeArguments: TypeSymbol[] = [];
  if (tokens[0] === '<') {
    tokens.shift();
    do typeArguments.push(readType(core, tokens, ofMethod, ofOwner));
    while (tokens.at(0) !== '>');
    tokens.shift();
  }
  if (name === '[]') return typeArguments[0].arrayOf();
  const arity = typeArguments.length;
  const definition = libraryTypeNamed(core, name, arity);
  return definition ? instantiate(definition, typeArguments) : new AbsentType(name, arity, core.realNames);
}

/** The list of every real type is a large download, so it is read only to choose between two of the library's. */
function libraryTypeNamed(core: CoreTypes, name: string, arity: number): TypeDefinition | undefined {
  const typesIn = (namespaces: readonly string[]): TypeDefinition[] =>
    namespaces
      .flatMap((namespace) => core.find(`${namespace}.${name}${arity > 0 ? `\`${arity}` : ''}`) ?? [])
      .filter(({ accessibility, namespace }) => accessibility === 'public' && core.realNames.isNamespace(namespace));
  const own = typesIn(core.namespacesOf(name, arity));
  return (own.length > 1 ? typesIn(core.realNames.namespacesOf(name, arity)) : own)[0];
}
