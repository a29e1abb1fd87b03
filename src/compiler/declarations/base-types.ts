import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { Span } from '../source';
import type { TypeDefinition } from '../symbols/definitions';
import { displayType } from '../symbols/display';
import { asLibraryType, integerKeyword, kindOf, sameType } from '../symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../symbols/types';
import { DeclaredType, type ScopedPart } from './declared-type';

export interface Bases {
  readonly baseType: NamedType | undefined;
  readonly interfaces: readonly NamedType[];
  readonly enumUnderlyingType?: NamedType;
  /** Where each interface is listed. */
  readonly spans?: ReadonlyMap<NamedType, Span>;
  /** Whether a listed base could not be used, so that what the type inherits is unknown. */
  readonly isBroken?: boolean;
}

export const noBases: Bases = { baseType: undefined, interfaces: [] };

/** Later phases recurse over a type's ancestors. */
export const maxAncestors = 200;

const specialClasses = [
  'System.Array',
  'System.Delegate',
  'System.MulticastDelegate',
  'System.Enum',
  'System.ValueType',
];

interface BaseList {
  baseType: NamedType | undefined;
  enumUnderlyingType?: NamedType;
  isBroken: boolean;
  readonly spans: Map<NamedType, Span>;
}

export function resolveBases(type: DeclaredType): Bases {
  const { core } = type.universe;
  const list: BaseList = { baseType: undefined, isBroken: false, spans: new Map() };
  for (const part of type.parts) part.header.declaring((diagnostics) => readBaseList(type, part, list, diagnostics));
  const interfaces = [...list.spans.keys()];
  if (type.isRecord) {
    const equatable = core.named('System.IEquatable`1', instantiate(type));
    if (!interfaces.includes(equatable)) interfaces.push(equatable);
  }
  const enumUnderlyingType = type.kind === 'enum' ? (list.enumUnderlyingType ?? core.of('int')) : undefined;
  return { ...list, baseType: list.baseType ?? implicitBase(type), interfaces, enumUnderlyingType };
}

function implicitBase({ kind, keyword, universe: { core } }: DeclaredType): NamedType | undefined {
  switch (kind) {
    case 'class':
      return keyword === 'object' ? undefined : core.of('object');
    case 'struct':
      return core.named('System.ValueType');
    case 'enum':
      return core.named('System.Enum');
    case 'delegate':
      return core.named('System.MulticastDelegate');
    case 'interface':
      return undefined;
  }
}

function readBaseList(type: DeclaredType, part: ScopedPart, list: BaseList, diagnostics: DiagnosticBag): void {
  if (part.syntax.kind === 'delegate') return;

  const listed: TypeSymbol[] = [];
  for (const syntax of part.syntax.baseTypes) {
    const base = part.header.resolveTypeOf(part.syntax.name, syntax, diagnostics);
    const span = part.header.span(syntax);
    if (base.kind === 'error') {
      list.isBroken = true;
    } else if (type.kind === 'enum') {
      if (base.kind === 'named' && integerKeyword(base) && base.keyword !== 'char') list.enumUnderlyingType = base;
      else diagnostics.report('CS1008', span);
    } else if (base.kind !== 'named') {
      diagnostics.report(base.kind === 'parameter' ? 'CS0689' : 'CS1521', span, displayType(base));
    } else if (kindOf(base) === 'interface') {
      if (listed.some((other) => sameType(other, base))) diagnostics.report('CS0528', span, displayType(base));
      else if (type.isStatic) diagnostics.report('CS0714', span, type.name);
      if (!list.spans.has(base)) list.spans.set(base, span);
    } else if (type.kind !== 'class') {
      diagnostics.report('CS0527', span, displayType(base));
    } else if (listed.length > 0) {
      if (list.baseType) diagnostics.report('CS1721', span, type.name, displayType(list.baseType), displayType(base));
      else diagnostics.report('CS1722', span, displayType(base));
    } else if (list.baseType && !sameType(list.baseType, base)) {
      diagnostics.report('CS0263', type.span, type.name);
    } else if (canDerive(type, base, span, diagnostics)) {
      list.baseType = base;
    } else {
      list.isBroken = true;
    }
    listed.push(base);
  }
}

function canDerive(type: DeclaredType, base: NamedType, span: Span, diagnostics: DiagnosticBag): boolean {
  if (type.role === 'library' || base.keyword === 'object') return true;
  const { isSealed, isStatic, isRecord } = base.definition;
  const name = displayType(base);
  if (type.isStatic) diagnostics.report('CS0713', span, type.name, name);
  else if (isStatic) diagnostics.report('CS0709', type.span, type.name, name);
  else if (isSealed) diagnostics.report('CS0509', span, type.name, name);
  else if (specialClasses.some((it) => asLibraryType(base, it))) diagnostics.report('CS0644', span, type.name, name);
  else if (isRecord !== type.isRecord) diagnostics.report(isRecord ? 'CS8865' : 'CS8864', span);
  else return true;
  return false;
}

function writtenParents(type: TypeDefinition): NamedType[] {
  const { baseType, interfaces } = type instanceof DeclaredType ? type.basesAsWritten : type;
  return baseType ? [baseType, ...interfaces] : [...interfaces];
}

/** The type and all that it inherits from, nearest first. Safe while base lists are unresolved or cyclic. */
export function ancestorsAsWritten(type: NamedType, throughInterfaces: boolean): NamedType[] {
  const ancestors = new Map([[type.definition, type]]);
  for (const ancestor of ancestors.values()) {
    if (ancestors.size > maxAncestors) break;
    for (const parent of writtenParents(ancestor.definition)) {
      if (ancestors.has(parent.definition) || (!throughInterfaces && kindOf(parent) === 'interface')) continue;
      ancestors.set(parent.definition, parent.substitute(ancestor.substitution));
    }
  }
  return [...ancestors.values()];
}

export function withoutCycles(type: DeclaredType): Bases {
  const written = type.basesAsWritten;
  if (type.role === 'library') return written;
  return type.scope.declaring((diagnostics) => {
    for (const parent of writtenParents(type)) {
      if (parent.definition.role === 'library') continue;
      const ancestors = ancestorsAsWritten(parent, true);
      const code = type.kind === 'interface' ? 'CS0529' : 'CS0146';
      if (ancestors.length > maxAncestors) {
        diagnostics.limit(type.span, `'${type.name}' inherits from more than ${maxAncestors} types`);
      } else if (ancestors.some(({ definition }) => definition === type) || isNestedIn(parent.definition, type)) {
        diagnostics.report(code, type.span, displayType(parent), type.name);
      } else {
        continue;
      }
      return { baseType: implicitBase(type), interfaces: [], isBroken: true };
    }
    return written;
  });
}

/** A class may implement an interface nested in it, but no type may inherit from one of its own kind nested in it. */
function isNestedIn(inner: TypeDefinition, outer: TypeDefinition): boolean {
  let { container } = inner;
  while (container && container !== outer) container = container.container;
  return container !== undefined && inner.kind === outer.kind;
}
