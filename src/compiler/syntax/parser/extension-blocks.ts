/** An `extension(T receiver) { ... }` block becomes what Roslyn makes of it: extension methods of the class around it. */
import type {
  Accessor,
  FunctionSyntax,
  MemberDeclaration,
  MethodDeclaration,
  Parameter,
  PropertyDeclaration,
} from '../ast';
import { hasModifier, staticExtensionName } from '../ast';
import type { Parser } from './parser';
import { inParentheses } from './primary';
import { parseConstraintClauses, parseParameterStart, parseTypeParameters } from './signatures';
import { parseMembers } from './type-declarations';
import { parseType } from './types';

export function atExtensionBlock(p: Parser): boolean {
  return p.atWord('extension') && (p.peek().kind === '(' || p.peek().kind === '<');
}

type BlockHead = Pick<FunctionSyntax, 'typeParameters' | 'constraints'> & { readonly receiver: Parameter };

export function parseExtensionBlock(p: Parser): MethodDeclaration[] {
  const level = p.enter();
  const thisKeyword = p.advanceSpan();
  const typeParameters = parseTypeParameters(p);
  const receiver = inParentheses(p, (): Parameter => {
    const head = parseParameterStart(p);
    const type = parseType(p);
    const name = p.isIdentifier() ? p.identifier() : { text: '', start: p.end, end: p.end };
    return { ...head, end: p.end, thisKeyword, type, name };
  });
  const block = { typeParameters, receiver, constraints: parseConstraintClauses(p) };
  return p.leave(
    level,
    parseMembers(p, '').flatMap((member) => asMethods(p, member, block)),
  );
}

function asMethods(p: Parser, member: MemberDeclaration, block: BlockHead): MethodDeclaration[] {
  if (member.kind === 'method') return withReceiver(member, block);
  if (member.kind === 'property' && !member.parameters) {
    return member.accessors.flatMap((accessor) => withReceiver(accessorMethod(member, accessor), block));
  }
  if (member.kind === 'operator') p.errors.unsupported(member.operator, 'extension operators');
  else
    p.errors.report(
      'CS9282',
      'name' in member ? member.name : 'declarators' in member ? member.declarators[0].name : member,
    );
  return [];
}

function accessorMethod(property: PropertyDeclaration, { keyword, body, start, end }: Accessor): MethodDeclaration {
  const { attributes, modifiers, refKind, type, name } = property;
  const at = { start: keyword.start, end: keyword.start };
  const isGetter = keyword.text === 'get';
  return {
    kind: 'method',
    start,
    end,
    attributes,
    modifiers,
    refKind,
    returnType: isGetter ? type : { kind: 'predefinedType', ...at, keyword: 'void' },
    name: { ...name, text: `${keyword.text}_${name.text}` },
    typeParameters: [],
    parameters: isGetter ? [] : [{ ...at, attributes: [], refKind: 'none', type, name: { ...at, text: 'value' } }],
    constraints: [],
    body,
  };
}

function withReceiver(
  member: MethodDeclaration,
  { typeParameters, constraints, receiver }: BlockHead,
): MethodDeclaration[] {
  const { name, modifiers, parameters } = member;
  const method = {
    ...member,
    typeParameters: [...typeParameters, ...member.typeParameters],
    constraints: [...constraints, ...member.constraints],
  };
  if (!hasModifier(modifiers, 'static')) {
    return [
      { ...method, modifiers: [...modifiers, { ...name, text: 'static' }], parameters: [receiver, ...parameters] },
    ];
  }
  // A static member gets a receiver that it cannot name, which lets overload resolution match and infer its type.
  const unnamed: Parameter = { ...receiver, refKind: 'none', name: { ...receiver.name, text: '' } };
  return [
    method,
    { ...method, name: { ...name, text: staticExtensionName(name.text) }, parameters: [unnamed, ...parameters] },
  ];
}
