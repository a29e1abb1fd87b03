import { realMethod } from '../../src/compiler/binding/overloads/real-signatures';
import { declareLibrary } from '../../src/compiler/declarations/declare';
import type { DeclaredType } from '../../src/compiler/declarations/declared-type';
import { DiagnosticBag } from '../../src/compiler/diagnostics/diagnostic-bag';
import { methodsOf, sameParameters } from '../../src/compiler/symbols/dispatch';
import { instantiate } from '../../src/compiler/symbols/types';
import { createLibrary } from '../../src/library/index';
import type { RealNamesData } from '../../src/library/real-names/index';

export interface RealMethod {
  readonly name: string;
  readonly isExtension: boolean;
  readonly shape: string;
}

interface RealType {
  readonly fullName: string;
  readonly methods: readonly RealMethod[];
}

/** The real overloads and extension methods that the library lacks, and that a program could try to call. */
export function absentSignatures(types: readonly RealType[]): Pick<RealNamesData, 'extensions' | 'overloads'> {
  const declared = declareLibrary(createLibrary(), new DiagnosticBag());
  const byName = new Map(declared.map((type) => [type.fullName, type]));
  const simpleNames = new Set(declared.map(({ name }) => name));
  const extensions: Record<string, string> = {};
  const overloads: Record<string, string> = {};
  for (const { fullName, methods } of types) {
    const ours = byName.get(fullName);
    for (const { name, isExtension, shape } of methods) {
      if (ours && isDeclared(ours, name, shape)) continue;
      if (ours?.membersNamed(name).length) add(overloads, `${fullName} ${name}`, shape);
      else if (isExtension && canBeReceived(shape, simpleNames)) add(extensions, fullName.replace(/\w+$/, name), shape);
    }
  }
  return { extensions, overloads };
}

function isDeclared(type: DeclaredType, name: string, shape: string): boolean {
  const owner = instantiate(type);
  return type
    .membersNamed(name)
    .filter(({ accessibility }) => accessibility !== 'internal' && accessibility !== 'private')
    .flatMap(methodsOf)
    .some((it) => sameParameters(owner.method(it), realMethod(type.universe.core, owner, it, shape)));
}

function canBeReceived(shape: string, typeNames: ReadonlySet<string>): boolean {
  const [, receiver] = /\((?:ref |in )?([^ <]+)/.exec(shape) ?? [];
  return typeNames.has(receiver) || /^[\d[]/.test(receiver);
}

function add(lists: Record<string, string>, key: string, shape: string): void {
  const shapes = new Set(lists[key]?.split('|')).add(shape);
  lists[key] = [...shapes].join('|');
}
