/** Only the editor reads the library's lines of documentation, so they leave their declarations for a part of their own. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { LibraryType } from '../../../compiler/symbols/library-type';

/** A type's line, its members' lines, and the same for its nested types. */
type DocTree = readonly [string, readonly string[], readonly DocTree[]];

export function docTreesOf(types: readonly LibraryType[]): DocTree[] {
  return types.map(({ doc, members, nested = [] }) => [doc, members.map((member) => member.doc), docTreesOf(nested)]);
}

/** The code that puts them back. `trees` gives what `docTreesOf` gave for the same types. */
export const documented = `
const documented = (types, trees) => types.map((type, index) => {
  let members, nested;
  const withDoc = (member, at) => Object.create(member, { doc: { get: () => trees()[index][1][at] } });
  return Object.create(type, {
    doc: { get: () => trees()[index][0] },
    members: { get: () => (members ??= type.members.map(withDoc)) },
    nested: { get: () => (nested ??= type.nested && documented(type.nested, () => trees()[index][2])) },
  });
});`;

/**
 * The text of each file under the folder, by its path, with `''` for every literal that is passed to a function's
 * parameter named `doc`, or is a value of an object named `docs`.
 */
export function withoutDocs(folder: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name))
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  const exported = new Map<string, number>();
  for (const declared of files.flatMap(functionsOf).filter(({ isExported }) => isExported)) {
    const isAmbiguous = (exported.get(declared.name) ?? declared.docIndex) !== declared.docIndex;
    exported.set(declared.name, isAmbiguous ? -1 : declared.docIndex);
  }
  return new Map(
    files.map((file) => {
      const own = functionsOf(file).map(({ name, docIndex }) => [name, docIndex] as const);
      return [file.fileName, blank(file, new Map([...exported, ...own]))];
    }),
  );
}

function functionsOf({ statements }: ts.SourceFile): { name: string; docIndex: number; isExported: boolean }[] {
  return statements.filter(ts.isFunctionDeclaration).map(({ name, parameters, modifiers = [] }) => ({
    name: name?.text ?? '',
    docIndex: parameters.findIndex((parameter) => nameOf(parameter.name) === 'doc'),
    isExported: modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
  }));
}

function nameOf(node: ts.Node): string {
  return ts.isIdentifier(node) ? node.text : '';
}

function blank(file: ts.SourceFile, docIndexes: ReadonlyMap<string, number>): string {
  const docs = new Set<ts.Node | undefined>();
  let [text, copied] = ['', 0];
  function visit(node: ts.Node): void {
    if (docs.has(node) && (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node))) {
      text += `${file.text.slice(copied, node.pos)}''`;
      copied = node.end;
      return;
    }
    if (ts.isCallExpression(node)) docs.add(node.arguments[docIndexes.get(nameOf(node.expression)) ?? -1]);
    if (ts.isVariableDeclaration(node) && nameOf(node.name) === 'docs' && node.initializer) {
      node.initializer.forEachChild((entry) => {
        if (ts.isPropertyAssignment(entry)) docs.add(entry.initializer);
      });
    }
    node.forEachChild(visit);
  }
  visit(file);
  return text + file.text.slice(copied);
}
