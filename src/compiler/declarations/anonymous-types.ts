import type { SourceFile } from '../source';
import type { TypeDefinition } from '../symbols/definitions';
import { parseTypeHeader } from '../syntax/parse';
import { DeclaredType } from './declared-type';
import { DeclarationScope } from './scopes/declaration-scope';
import type { Universe } from './universe';

/** The classes behind `new { a, b }`, written as C# and compiled like the library's. */
export class AnonymousTypes {
  private readonly byNames = new Map<string, TypeDefinition>();

  constructor(private readonly universe: Universe) {}

  get(names: readonly string[]): TypeDefinition {
    const key = names.join(' ');
    const type = this.byNames.get(key) ?? this.declare(names, `<>f__AnonymousType${this.byNames.size}`);
    this.byNames.set(key, type);
    return type;
  }

  private declare(names: readonly string[], typeName: string): TypeDefinition {
    const { universe } = this;
    // The binder may use names that are no C# identifiers, so the text has stand-ins, which are renamed after parsing.
    const file: SourceFile = { name: typeName, text: classText(names), role: 'library' };
    const parsed = universe.declaring(file, (diagnostics) => parseTypeHeader(file, diagnostics));
    if (!parsed) throw new Error(`Could not declare ${typeName}.`);
    const renames = new Map([['__Anonymous', typeName], ...names.map((name, index) => [`__p${index}`, name] as const)]);
    rename(parsed, renames);
    const intrinsics = universe.core.named('System.Runtime.CompilerServices.Intrinsics');
    const outer = DeclarationScope.forFile(universe, file, 'learner').withTypes(
      new Map([['__Intrinsics', intrinsics]]),
    );
    return new DeclaredType(universe, '', undefined, [{ syntax: parsed, outer }], true);
  }
}

function classText(names: readonly string[]): string {
  const each = (text: (index: number) => string, separator = ' '): string =>
    names.map((_, index) => text(index)).join(separator);
  const label = (index: number): string => JSON.stringify(`${index > 0 ? ',' : ''} ${names[index]} = `);
  return `public sealed class __Anonymous${names.length > 0 ? `<${each((i) => `__T${i}`, ', ')}>` : ''} {
    ${each((i) => `public __T${i} __p${i} { get; }`)}
    public __Anonymous(${each((i) => `__T${i} __p${i}`, ', ')}) { ${each((i) => `this.__p${i} = __p${i};`)} }
    public override bool Equals(object value) => __Intrinsics.FieldsEqual(this, value);
    public override int GetHashCode() => __Intrinsics.FieldsHash(this);
    public override string ToString() {
      string text = "{";
      ${each((i) => `text += ${label(i)} + __Intrinsics.Text(this.__p${i});`)}
      return text + " }";
    }
  }`;
}

function rename(node: object, renames: ReadonlyMap<string, string>): void {
  if ('text' in node && typeof node.text === 'string') node.text = renames.get(node.text) ?? node.text;
  for (const child of Object.values(node)) if (typeof child === 'object' && child !== null) rename(child, renames);
}
