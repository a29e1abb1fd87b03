import type { Block, CatchClause, Expression, Node, Statement, SwitchLabel, SwitchSection } from '../ast';
import { kinds } from '../lexer/token';
import { isBinaryOperator, parseExpression } from './expressions';
import { atLocalDeclaration, atMisplacedMember, atVariables, parseLocalDeclaration, parseVariables } from './locals';
import { startsExpression } from './lookahead';
import { parseDo, parseFor, parseForEach, parseWhile } from './loops';
import type { Parser } from './parser';
import { parsePattern } from './patterns';
import { inParentheses } from './primary';
import { modifierAt } from './signatures';
import { atTypeDeclaration } from './type-declarations';
import { parseType } from './types';

// biome-ignore format: a table
const statementKeywords = kinds(
  '{', ';', 'if', 'else', 'while', 'do', 'for', 'foreach', 'switch', 'break', 'continue', 'goto', 'return', 'try',
  'catch', 'finally', 'using', 'lock', 'fixed',
);

export function startsStatement(p: Parser): boolean {
  return statementKeywords.has(p.token.kind) || startsExpression(p) || modifierAt(p, p.index) !== undefined;
}

type StatementOwner = 'block' | 'try' | 'switch';

export function parseBlock(p: Parser, owner: StatementOwner = 'block'): Block {
  const { start } = p.token;
  if (!p.expect('{')) return { kind: 'block', start: p.end, end: p.end, statements: [] };
  const statements = parseStatements(p, owner);
  p.expect('}');
  return { kind: 'block', start, end: p.end, statements };
}

function atSwitchLabel(p: Parser): boolean {
  return p.at('case') || (p.at('default') && p.peek().kind !== '(');
}

function parseStatements(p: Parser, owner: StatementOwner): Statement[] {
  const statements: Statement[] = [];
  const outer = p.container;
  p.container = 'block';
  while (!p.at('}') && !p.at('end') && !(owner === 'switch' && atSwitchLabel(p))) {
    if (atMisplacedMember(p) || p.at('namespace') || atTypeDeclaration(p)) break;
    if (p.at('catch') || p.at('finally')) {
      p.missing('CS1513');
      if (owner === 'try') break;
    }
    const before = p.index;
    if (startsStatement(p)) statements.push(parseStatement(p));
    if (p.index > before) continue;
    if (p.at('case')) p.missing('CS1003', 'switch');
    else if (p.at('=') || isBinaryOperator(p.token.kind)) p.missing('CS1525', p.token.text);
    else p.missing('CS1513', '}');
    p.skip();
  }
  p.container = outer;
  p.deepen(usingsAmong(statements));
  return statements;
}

/** Each using declaration encloses the statements after it. */
export function usingsAmong(statements: readonly Statement[]): number {
  return statements.filter((statement) => statement.kind === 'localDeclaration' && statement.isUsing).length;
}

export function parseStatement(p: Parser): Statement {
  const level = p.enter();
  return p.leave(level, parseKeywordStatement(p) ?? parseOtherStatement(p));
}

/** The body of an `if`, a loop, a `using` or a `lock`. */
export function parseEmbeddedStatement(p: Parser, isLoop = false): Statement {
  const statement = parseStatement(p);
  const { kind } = statement;
  if (kind === 'localDeclaration' || kind === 'localFunction' || kind === 'labeled') p.error('CS1023', statement);
  if (kind === 'empty' && (!isLoop || p.at('{')) && !p.errors.any) p.errors.report('CS0642', statement);
  return statement;
}

function parseKeywordStatement(p: Parser): Statement | undefined {
  const { kind, start } = p.token;
  switch (kind) {
    case '{':
      return parseBlock(p);
    case ';':
      return { kind: 'empty', ...p.advanceSpan() };
    case 'if': {
      p.advance();
      const condition = inParentheses(p, parseExpression);
      const whenTrue = parseEmbeddedStatement(p);
      const whenFalse = p.accept('else') ? parseEmbeddedStatement(p) : undefined;
      return { kind, start, end: p.end, condition, whenTrue, whenFalse };
    }
    case 'else':
      p.missing('CS8641');
      p.advance();
      return parseStatement(p);
    case 'while':
      return parseWhile(p);
    case 'do':
      return parseDo(p);
    case 'for':
      return parseFor(p);
    case 'foreach':
      return parseForEach(p, undefined);
    case 'switch':
      return parseSwitch(p);
    case 'break':
    case 'continue':
      p.advance();
      return { kind, start, end: endStatement(p) };
    case 'goto':
      return parseGoto(p);
    case 'return':
    case 'throw': {
      p.advance();
      const value = p.at(';') ? undefined : parseExpression(p);
      return { kind, start, end: endStatement(p), value };
    }
    case 'try':
    case 'catch':
    case 'finally':
      return parseTry(p);
    case 'using':
      return parseUsing(p, undefined);
    case 'lock': {
      p.advance();
      const target = inParentheses(p, parseExpression);
      const body = parseEmbeddedStatement(p);
      return { kind, start, end: p.end, target, body };
    }
    case 'checked':
    case 'unchecked':
    case 'unsafe': {
      if (p.peek().kind !== '{') return undefined;
      p.advance();
      if (kind === 'unsafe') p.unsupported(start, 'unsafe code');
      const body = parseBlock(p);
      return { kind: 'checkedStatement', start, end: p.end, isChecked: kind === 'checked', body };
    }
    case 'fixed': {
      p.advance();
      const refusal = p.unsupported(start, "the 'fixed' statement");
      inParentheses(p, parseVariables);
      parseEmbeddedStatement(p);
      return refusal;
    }
    default:
      return undefined;
  }
}

function parseOtherStatement(p: Parser): Statement {
  const { start, word } = p.token;
  const next = p.peek().kind;
  if (word === 'await' && next === 'foreach') return parseForEach(p, p.advanceSpan());
  if (word === 'await' && next === 'using') return parseUsing(p, p.advanceSpan());
  if (word === 'yield' && (next === 'return' || next === 'break')) {
    p.moveTo(p.index + 2);
    if (next === 'break') return { kind: 'yieldBreak', start, end: endStatement(p) };
    if (p.at(';')) p.error('CS1627', p.peek(-1));
    const value = parseExpression(p);
    return { kind: 'yieldReturn', start, end: endStatement(p), value };
  }
  if (p.isIdentifier() && next === ':') {
    const label = p.identifier();
    p.advance();
    const statement = parseStatement(p);
    return { kind: 'labeled', start, end: p.end, label, statement };
  }
  if (atLocalDeclaration(p)) return parseLocalDeclaration(p, start, false);
  const expression = parseExpression(p);
  return { kind: 'expressionStatement', start: expression.start, end: endStatement(p), expression };
}

/** Expects the `;` and gives the end of the statement. */
export function endStatement(p: Parser): number {
  p.expect(';');
  return p.end;
}

function parseGoto(p: Parser): Statement {
  const { start } = p.advance();
  if (p.accept('default')) return { kind: 'gotoCase', start, end: endStatement(p) };
  if (p.accept('case')) {
    const value = parseExpression(p);
    return { kind: 'gotoCase', start, end: endStatement(p), value };
  }
  const label = p.identifier();
  return { kind: 'goto', start, end: endStatement(p), label };
}

function parseSwitch(p: Parser): Statement {
  const { start } = p.advance();
  const hasParentheses = p.at('(');
  const governing = parseExpression(p);
  if (!hasParentheses) p.error('CS8515', governing);
  const operand = governing.kind === 'parenthesized' ? governing.operand : governing;
  const opener = p.index;
  p.expect('{');
  const sections: SwitchSection[] = [];
  while (atSwitchLabel(p)) {
    const labels: SwitchLabel[] = [];
    while (atSwitchLabel(p)) labels.push(parseSwitchLabel(p));
    const statements = parseStatements(p, 'switch');
    sections.push({ start: labels[0].start, end: p.end, labels, statements });
  }
  p.close(opener, '}');
  return { kind: 'switch', start, end: p.end, operand, sections };
}

function parseSwitchLabel(p: Parser): SwitchLabel {
  const { start, kind } = p.advance();
  if (kind === 'case' && p.at(':')) p.missing('CS0150');
  const pattern = kind === 'case' ? parsePattern(p, 'case') : undefined;
  const guard = pattern && p.acceptWord('when') ? parseExpression(p) : undefined;
  p.expect(':');
  return { start, end: p.end, pattern, guard };
}

function parseTry(p: Parser): Statement {
  const { start } = p.token;
  p.expect('try');
  const body = parseBlock(p, 'try');
  const catches: CatchClause[] = [];
  while (p.at('catch')) catches.push(parseCatch(p));
  const cleanup = p.accept('finally') ? parseBlock(p) : undefined;
  if (catches.length === 0 && !cleanup) p.error('CS1524', p.peek(-1));
  return { kind: 'try', start, end: p.end, body, catches, finally: cleanup };
}

function parseCatch(p: Parser): CatchClause {
  const { start } = p.advance();
  const caught = p.at('(')
    ? inParentheses(p, () => ({ type: parseType(p), name: p.isIdentifier() ? p.identifier() : undefined }))
    : {};
  const filter: Expression | undefined = p.acceptWord('when') ? inParentheses(p, parseExpression) : undefined;
  const body = parseBlock(p, 'try');
  return { start, end: p.end, ...caught, filter, body };
}

function parseUsing(p: Parser, awaitKeyword: Node | undefined): Statement {
  const { start } = awaitKeyword ?? p.token;
  p.advance();
  if (!p.at('(')) return parseLocalDeclaration(p, start, true, awaitKeyword);
  const resource = inParentheses(p, () => (atVariables(p) ? parseVariables(p) : parseExpression(p)));
  const body = parseEmbeddedStatement(p);
  return { kind: 'using', start, end: p.end, awaitKeyword, resource, body };
}
