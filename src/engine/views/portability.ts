/** What would differ if a program were built as a real console project. */

import { hasCode } from '../../compiler/binding/bind-program';
import { type BoundNode, childrenOf } from '../../compiler/bound/children';
import type { BoundProgram } from '../../compiler/bound/program';
import { compile } from '../../compiler/compilation';
import { scanHeader } from '../../compiler/declarations/library-scan';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../../compiler/source';
import { methodsOf } from '../../compiler/symbols/dispatch';
import type { Library } from '../../compiler/symbols/library-type';
import type { Method } from '../../compiler/symbols/method';

export type PortabilityNote =
  /** It has an error at this line. */
  | { readonly kind: 'error'; readonly line: number }
  /** It goes beyond the simulator, so its stand-ins are not known. */
  | { readonly kind: 'unchecked'; readonly line: number }
  /** This line needs a stand-in for something that a console project does not have. */
  | { readonly kind: 'missing'; readonly line: number; readonly code: string }
  /** It builds, but the real thing takes the stand-in's place. */
  | { readonly kind: 'network' | 'disk' };

const networkTypes = ['HttpClient', 'HttpClientHandler', 'SocketsHttpHandler'];
const diskTypes = ['File', 'FileInfo', 'FileStream', 'Directory', 'DirectoryInfo'];

export function portabilityOf(library: Library, file: SourceFile): PortabilityNote[] {
  const { program, diagnostics } = compile([file], library, { needsEntryPoint: true });
  const fault = firstFault(diagnostics);
  if (!program) return [{ kind: fault?.severity === 'error' ? 'error' : 'unchecked', line: fault?.line ?? 1 }];

  const missing = firstFault(compile([file], baseLibraryOf(library), { needsEntryPoint: true }).diagnostics);
  if (missing) return [{ kind: 'missing', line: missing.line, code: lineOf(file, missing.line) }];

  const called = [...libraryMethodsOf(program)];
  const notes: PortabilityNote[] = [];
  if (called.some(({ owner }) => networkTypes.includes(owner.definition.name))) notes.push({ kind: 'network' });
  if (called.some(usesDisk)) notes.push({ kind: 'disk' });
  return notes;
}

function firstFault(diagnostics: readonly Diagnostic[]): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error' || severity === 'unsupported');
}

function lineOf({ text }: SourceFile, line: number): string {
  return (text.split(/\r\n|[\r\n]/)[line - 1] ?? '').trim().slice(0, 100);
}

/** The library without the public types that real .NET has only in another framework or package, or not at all. */
function baseLibraryOf({ types, realNames }: Library): Library {
  const inBase = types.filter(({ namespace, header }) => {
    const { name, arity } = scanHeader(header);
    // A helper of ours must not keep a namespace alive for a `using` that real .NET would reject.
    return /\bpublic /.test(header) ? realNames.hasType(namespace, name, arity) : realNames.isNamespace(namespace);
  });
  return { types: inBase, realNames };
}

function usesDisk({ owner: { definition: owner }, definition, parameters }: Method): boolean {
  if (owner.namespace !== 'System.IO') return false;
  return diskTypes.includes(owner.name) || (definition.name === '.ctor' && parameters[0]?.name === 'path');
}

function* libraryMethodsOf(program: BoundProgram): Generator<Method> {
  const own = program.types.flatMap(({ members }) => members.flatMap(methodsOf)).filter(hasCode);
  const pending: BoundNode[] = own
    .filter(({ scope }) => scope.file.role !== 'library')
    .map((method) => program.bodyOf(method).body);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('method' in node && node.method.owner.definition.role === 'library') yield node.method;
    if (node.kind === 'lambda') pending.push(node.function.body);
    if (node.kind === 'block') pending.push(...node.functions.map(({ body }) => body));
    for (const child of childrenOf(node)) pending.push(child);
  }
}
