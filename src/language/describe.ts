/** Symbols in the words that the editor shows. */
import type { MemberDefinition, Parameter, TypeDefinition } from '../compiler/symbols/definitions';
import { displayType } from '../compiler/symbols/display';
import type { Method } from '../compiler/symbols/method';
import { delegateInvoke } from '../compiler/symbols/type-facts';
import type { TypeSymbol } from '../compiler/symbols/types';
import type { Entity, ValueOrigin } from './entity';
import type { Description, Signature, Suggestion } from './results';

const originNames: Partial<Record<ValueOrigin, string>> = {
  parameter: 'parameter',
  constant: 'constant',
  range: 'range variable',
  element: 'tuple element',
};

export function describeEntity(entity: Entity): Suggestion {
  const { name } = entity;
  switch (entity.kind) {
    case 'namespace':
      return { name, kind: 'namespace', detail: '', signature: `namespace ${entity.fullName}`, doc: '' };
    case 'type': {
      const { type, needsUsing } = entity;
      const kind = type.kind === 'named' ? type.definition.kind : 'typeParameter';
      const detail = type.kind === 'named' ? type.definition.namespace : '';
      return { name, kind, detail, ...describeType(type), ...(needsUsing && { needsUsing }) };
    }
    case 'value': {
      const detail = displayType(entity.type);
      const signature = `(${originNames[entity.origin] ?? 'local'}) ${detail} ${name}`;
      return { name, kind: entity.origin === 'constant' ? 'constant' : 'variable', detail, signature, doc: '' };
    }
    case 'member': {
      const { member, owner } = entity;
      const detail = displayType(member.type.substitute(owner.substitution));
      const isConst = member.kind === 'field' && member.isConst;
      const prefix = isConst ? 'const ' : member.kind === 'event' ? 'event ' : '';
      const signature = `${prefix}${detail} ${displayType(owner)}.${name}${accessorsOf(member)}`;
      return { name, kind: isConst ? 'constant' : member.kind, detail, signature, doc: docOf(member) };
    }
    case 'methods': {
      const [method, ...others] = entity.methods;
      const { signature, doc } = describeMethod(method, entity.onReceiver ?? false);
      const more = others.length === 0 ? '' : ` (+${others.length} ${others.length === 1 ? 'overload' : 'overloads'})`;
      return { name, kind: 'method', detail: displayType(method.returnType), signature: signature + more, doc };
    }
  }
}

export function describeType(type: TypeSymbol): Description {
  if (type.kind !== 'named' || type.definition.isAnonymous) return { signature: displayType(type), doc: '' };
  const { definition } = type;
  const name = displayType(type);
  const invoke = delegateInvoke(type);
  const doc = docOf(definition);
  if (invoke) {
    const parameters = invoke.parameters.map((parameter) => displayType(parameter.type)).join(', ');
    return { signature: `delegate ${displayType(invoke.returnType)} ${name}(${parameters})`, doc };
  }
  const isNamed = !definition.keyword && name.includes(definition.name);
  return { signature: isNamed ? `${definition.isRecord ? 'record' : definition.kind} ${name}` : name, doc };
}

export function describeMethod(method: Method, onReceiver: boolean): Omit<Signature, 'activeParameter'> {
  const { definition } = method;
  const skipsThis = onReceiver && definition.isExtension;
  const owner = displayType(skipsThis ? method.parameters[0].type : method.owner);
  const typeArguments = method.typeArguments.map((argument) => displayType(argument)).join(', ');
  const name = `${definition.methodKind === 'local' ? '' : `${owner}.`}${definition.name}`;
  let signature =
    definition.methodKind === 'constructor'
      ? `new ${owner}(`
      : `${displayType(method.returnType)} ${name}${typeArguments && `<${typeArguments}>`}(`;
  const parameters = method.parameters.slice(skipsThis ? 1 : 0).map((parameter, index) => {
    if (index > 0) signature += ', ';
    const start = signature.length;
    signature += displayParameter(parameter);
    return [start, signature.length] as const;
  });
  return { signature: `${signature})`, parameters, doc: docOf(definition) };
}

function displayParameter({ name, type, refKind, isParams, defaultValue, span }: Parameter): string {
  const modifier = isParams ? 'params ' : refKind === 'none' ? '' : `${refKind} `;
  const value = defaultValue && span.file.text.slice(defaultValue.start, defaultValue.end).replace(/\s+/g, ' ');
  return `${modifier}${displayType(type)} ${name}${value ? ` = ${value}` : ''}`;
}

function accessorsOf(member: MemberDefinition): string {
  if (member.kind !== 'property') return '';
  const isSettable = member.setter !== undefined && member.setter.accessibility === member.accessibility;
  return ` {${member.getter ? ' get;' : ''}${isSettable ? (member.isInitOnly ? ' init;' : ' set;') : ''} }`;
}

/** The library's line of documentation, or the comment directly above a declaration of the program. */
function docOf({ library, span }: MemberDefinition | TypeDefinition): string {
  if (library || span.file.role === 'library') return library?.doc ?? '';
  const lines = span.file.text.slice(0, span.start).split('\n');
  // A comment above a line is about the first thing that the line declares.
  if (/[({;]/.test(lines.pop() ?? '')) return '';
  const comment = lines.slice(lines.findLastIndex((line) => !/^\s*\/\//.test(line)) + 1);
  const text = comment.map((line) => line.replace(/^\s*\/+/, '')).join(' ');
  return (/<summary>(.*)<\/summary>/s.exec(text)?.[1] ?? text)
    .replace(/<\/?c>|<\w+ \w+="([^"]*)"\s*\/>/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}
