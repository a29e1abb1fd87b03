import type { Keyword, TypeDefinition } from './definitions';
import type { RealNames } from './library-type';
import { ErrorType, instantiate, type NamedType, type TupleNames, type TypeSymbol } from './types';

export const keywordTypeNames: Readonly<Record<Keyword, string>> = {
  sbyte: 'System.SByte',
  byte: 'System.Byte',
  short: 'System.Int16',
  ushort: 'System.UInt16',
  char: 'System.Char',
  int: 'System.Int32',
  uint: 'System.UInt32',
  long: 'System.Int64',
  ulong: 'System.UInt64',
  float: 'System.Single',
  double: 'System.Double',
  decimal: 'System.Decimal',
  bool: 'System.Boolean',
  string: 'System.String',
  object: 'System.Object',
  void: 'System.Void',
};

/** The longest tuple: an eighth element would need .NET's nested `Rest`. */
export const maxTupleLength = 7;

/** The library's types by their full names. A learner's type of the same name is never found here. */
export class CoreTypes {
  readonly error = new ErrorType();
  private readonly keywords = new Map<Keyword, NamedType>();

  constructor(
    readonly find: (fullName: string) => TypeDefinition | undefined,
    readonly namespacesOf: (name: string, arity: number) => readonly string[],
    readonly realNames: RealNames,
  ) {}

  /** For example ``named('System.Threading.Tasks.Task`1', int)``. */
  named(fullName: string, ...typeArguments: readonly TypeSymbol[]): NamedType {
    const definition = this.find(fullName);
    if (!definition) throw new Error(`The library does not declare ${fullName}.`);
    return instantiate(definition, typeArguments);
  }

  of(keyword: Keyword): NamedType {
    let type = this.keywords.get(keyword);
    if (!type) {
      type = this.named(keywordTypeNames[keyword]);
      this.keywords.set(keyword, type);
    }
    return type;
  }

  nullable(type: TypeSymbol): NamedType {
    return this.named('System.Nullable`1', type);
  }

  /** Of at most `maxTupleLength` elements. */
  tuple(elements: readonly TypeSymbol[], names?: TupleNames): NamedType {
    return instantiate(this.named(`System.ValueTuple\`${elements.length}`, ...elements).definition, elements, names);
  }
}
