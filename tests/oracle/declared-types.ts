import { createLibrary } from '../../src/library/index';

interface DeclaredType {
  readonly namespace: string;
  readonly header: string;
  readonly nested?: readonly DeclaredType[];
}

/** The name is the first word that is followed by the parameters, the bases, a constraint or nothing. */
const NAME = /\b(?:class|struct|interface|enum|delegate\s.*?)\s+(\w+)(?:<([^<>]*)>)?\s*(?:[(:]|where\b|$)/;

/** The metadata names of the library's types, such as ``System.Collections.Generic.List`1+Enumerator``. */
export function declaredTypeNames(): string[] {
  return createLibrary().types.flatMap((type) => namesWithin(type, `${type.namespace}.`));
}

function namesWithin(type: DeclaredType, prefix: string): string[] {
  const [, name, parameters] = NAME.exec(type.header) ?? [];
  if (!name) throw new Error(`Found no type name in the library's header "${type.header}".`);
  const fullName = `${prefix}${name}${parameters ? `\`${parameters.split(',').length}` : ''}`;
  return [fullName, ...(type.nested ?? []).flatMap((nested) => namesWithin(nested, `${fullName}+`))];
}
