/** The library's types and members by name, without resolving anything: for the reference page and for checks. */
import { DiagnosticBag } from '../compiler/diagnostics/diagnostic-bag';
import type { SourceFile } from '../compiler/source';
import type { LibraryMember, LibraryType } from '../compiler/symbols/library-type';
import { parseMember, parseTypeHeader } from '../compiler/syntax/parse';

export interface TypeOutline {
  readonly type: LibraryType;
  /** A nested type's is that of the type around it. */
  readonly namespace: string;
  /** As reflection spells it: ``System.Collections.Generic.List`1+Enumerator``. */
  readonly fullName: string;
  /** As C# spells it, without its namespace: `List<T>.Enumerator`. */
  readonly name: string;
  readonly isPublic: boolean;
  readonly isInterface: boolean;
}

function parsed<Node>(text: string, parse: (file: SourceFile, diagnostics: DiagnosticBag) => Node | undefined): Node {
  const diagnostics = new DiagnosticBag();
  const node = parse({ name: 'library', text, role: 'library' }, diagnostics);
  if (node && !diagnostics.hasErrors) return node;
  throw new Error(`${diagnostics.toDiagnostics()[0]?.message} in: ${text}`);
}

/** Each type, followed by those nested in it. */
export function outlineTypes(types: readonly LibraryType[], outer?: TypeOutline): TypeOutline[] {
  return types.flatMap((type) => {
    const header = parsed(type.header, parseTypeHeader);
    const parameters = header.typeParameters.map(({ name }) => name.text);
    const [arity, list] = parameters.length > 0 ? [`\`${parameters.length}`, `<${parameters.join(', ')}>`] : ['', ''];
    const outline = {
      type,
      namespace: outer?.namespace ?? type.namespace,
      fullName: `${outer ? `${outer.fullName}+` : `${type.namespace}.`}${header.name.text}${arity}`,
      name: `${outer ? `${outer.name}.` : ''}${header.name.text}${list}`,
      isPublic: /\bpublic\b/.test(type.header) && (outer?.isPublic ?? true),
      isInterface: header.kind === 'type' && header.keyword === 'interface',
    };
    return [outline, ...outlineTypes(type.nested ?? [], outline)];
  });
}

/** What a program writes to use the member: its name, `new`, `this[]` or `operator +`. Undefined if it is hidden. */
export function visibleName({ signature }: LibraryMember, owner: TypeOutline): string | undefined {
  const syntax = parsed(signature, parseMember);
  if (syntax.kind === 'enumMember') return syntax.name.text;
  const isVisible = owner.isInterface
    ? !signature.startsWith('internal ')
    : /^(\[.*?\]\s*)*(public|protected)\b/.test(signature);
  if (!isVisible) return undefined;
  switch (syntax.kind) {
    case 'constructor':
      return 'new';
    case 'operator':
      return /(im|ex)plicit operator|operator [^\s(]+/.exec(signature)?.[0];
    case 'field':
    case 'event':
      return syntax.declarators[0].name.text;
    default:
      return syntax.name.text === 'this' ? 'this[]' : syntax.name.text;
  }
}
