import { asLibraryType } from '../compiler/symbols/type-facts';
import type { Node } from '../compiler/syntax/ast';
import type { Token } from '../compiler/syntax/lexer/token';
import { Analysis, type Project } from './analysis';
import { describeEntity } from './describe';
import type { Entity } from './entity';
import { codeKeywords, declarationKeywords, typeKeywords } from './keywords';
import { membersAfterDot, membersOf } from './members';
import { closeAt, placeholder, spliced } from './repair';
import type { Completion, Suggestion } from './results';
import { covers, is, pathTo, tokensOf } from './syntax';
import { typesInScope } from './type-names';
import { valuesInScope } from './value-names';

/** The parser can read these as a type, and the placeholder after them as a new name. */
const modifierWords: readonly string[] = ['async', 'await', 'partial', 'required', 'yield'];

const mostMissingArguments = 3;

export function complete(project: Project, offset: number): Completion {
  const { text } = project.file;
  const isWordPart = (index: number): boolean => /[\p{L}\p{N}_]/u.test(text.charAt(index));
  let [start, end] = [offset, offset];
  while (isWordPart(start - 1)) start--;
  while (isWordPart(end)) end++;

  const marked = spliced(project.file, start, end, placeholder);
  const tokens = tokensOf(marked);
  const index = tokens.findIndex((token) => token.start === start && token.kind === 'identifier');
  // In a comment or a string the placeholder is no token.
  if (index < 0 || /(?:^|[^\w.])\d[\d_]*\.?$/.test(text.slice(Math.max(0, start - 30), Math.max(offset, start)))) {
    return { start, suggestions: [] };
  }
  const file = closeAt(marked, start + placeholder.length);
  return { start, suggestions: suggest({ ...project, file }, start, tokens[index - 1]) };
}

function suggest(project: Project, offset: number, previous: Token | undefined): Suggestion[] {
  const analysis = new Analysis(project);
  const path = pathTo(analysis.unit, offset);
  const [identifier, name, parent] = path;
  if (previous?.kind === '.') return distinct(afterDot(project, analysis, offset));

  const settable = initializerMembers(analysis, path, previous);
  if (settable) return distinct(settable);
  const isNewName = 'text' in identifier && !is(name, 'name') && !is(name, 'constructor');
  if (isNewName && !modifierWords.includes(previous?.word ?? '')) return [];

  const types = typesInScope(analysis.scopeAt(path), analysis.types);
  const binder = analysis.binderAt(path);
  if (previous?.kind === 'new') return [...distinct(types.filter(isCreatable)), ...typeKeywords];
  if (!binder) return [...declarationKeywords, ...typeKeywords, ...distinct(types)];
  if (is(parent, 'name') || previous?.kind === 'as') return [...typeKeywords, ...distinct(types)];

  // In `var x = ...` the new variable is in scope, but has no value to give.
  const unassigned = path.flatMap((node) =>
    is(node, 'variables') ? node.declarators.filter((each) => covers(each, offset)).map((each) => each.name.text) : [],
  );
  const values = distinct(valuesInScope(binder, offset).filter((entity) => !unassigned.includes(entity.name)));
  const isTopLevel = binder.member.kind === 'method' && binder.member.body.kind === 'topLevel';
  const keywords = new Map(
    [...codeKeywords, ...(isTopLevel ? declarationKeywords : [])].map((word) => [word.name, word]),
  );
  return [...values, ...keywords.values(), ...typeKeywords, ...distinct(types)];
}

function afterDot(project: Project, analysis: Analysis, offset: number, argumentsAdded = 0): Entity[] {
  const path = pathTo(analysis.unit, offset);
  const access = path[2];
  const target = is(access, 'memberAccess') ? access.target : is(access, 'qualifiedName') ? access.left : undefined;
  const members = target ? membersAfterDot(analysis, path, target) : [];
  const lambda = path.find((node) => is(node, 'lambda'));
  if (members.length > 0 || !lambda || argumentsAdded === mostMissingArguments) return members;
  // A lambda's parameters get their types from a call that has enough arguments, and the later ones are not typed yet.
  const longer = { ...project, file: spliced(project.file, lambda.end, lambda.end, ', default') };
  return afterDot(longer, new Analysis(longer), offset, argumentsAdded + 1);
}

/** What can be assigned directly inside `new T { ... }`, unless those braces hold the items of a collection. */
function initializerMembers(
  analysis: Analysis,
  path: readonly Node[],
  previous: Token | undefined,
): Entity[] | undefined {
  const depth = path.findIndex((node) => is(node, 'objectInitializer') || is(node, 'collectionInitializer'));
  const isDirect = depth >= 0 && depth <= 3 && (previous?.kind === '{' || previous?.kind === ',');
  const created = isDirect ? analysis.meaningOf(path[depth + 1]) : undefined;
  const type = created && 'type' in created ? created.type : undefined;
  const binder = analysis.binderAt(path);
  if (!binder || type?.kind !== 'named') return undefined;
  if (type.allInterfaces.some((each) => asLibraryType(each, 'System.Collections.IEnumerable'))) return undefined;
  return membersOf(binder, type, (member) => {
    if (member.kind === 'field') return !member.isStatic && !member.isReadonly;
    return member.kind === 'property' && !member.isStatic && !!member.setter && binder.scope.canAccess(member.setter);
  });
}

function isCreatable(entity: Entity): boolean {
  return entity.kind !== 'type' || entity.type.kind !== 'named' || !entity.type.definition.isStatic;
}

/** A nearer name hides a further one, and `Task` stands for `Task<T>` too. */
function distinct(entities: readonly Entity[]): Suggestion[] {
  const nearest = new Map<string, Entity>();
  for (const entity of entities) {
    const key = `${entity.name} ${(entity.kind === 'type' && entity.needsUsing) || ''}`;
    if (!nearest.has(key)) nearest.set(key, entity);
  }
  return [...nearest.values()].map(describeEntity);
}
