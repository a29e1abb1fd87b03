import type { Expression, FromClause, Ordering, QueryBody, QueryClause, QueryExpression, QueryResult } from '../ast';
import { parseExpression } from './expressions';
import { none, skipType } from './lookahead';
import type { Parser } from './parser';
import { parseType } from './types';

export function atQuery(p: Parser): boolean {
  if (!p.atWord('from')) return false;
  if (p.peek().kind === 'identifier' && p.peek(2).kind === 'in') return true;
  const typeEnd = skipType(p, p.index + 1);
  return typeEnd !== none && p.kindAt(typeEnd) === 'identifier' && p.kindAt(typeEnd + 1) === 'in';
}

export function parseQuery(p: Parser): QueryExpression {
  const outer = p.inQuery;
  p.inQuery = true;
  const from = parseFrom(p);
  const body = parseBody(p);
  p.inQuery = outer;
  return { kind: 'query', start: from.start, end: p.end, from, body };
}

function parseFrom(p: Parser): FromClause {
  const { start } = p.advance();
  const type = p.peek().kind === 'in' ? undefined : parseType(p);
  const name = p.identifier();
  p.expect('in');
  const source = parseExpression(p);
  return { kind: 'from', start, end: p.end, type, name, source };
}

function parseBody(p: Parser): QueryBody {
  const level = p.enter();
  const { start } = p.token;
  const clauses: QueryClause[] = [];
  for (let clause = parseClause(p); clause; clause = parseClause(p)) {
    clauses.push(clause);
    p.deepen();
  }
  const result = parseResult(p);
  const continuation = p.acceptWord('into') ? { name: p.identifier(), body: parseBody(p) } : undefined;
  return p.leave(level, { start, end: p.end, clauses, result, continuation });
}

function parseClause(p: Parser): QueryClause | undefined {
  const { start, word } = p.token;
  switch (word) {
    case 'from':
      return parseFrom(p);
    case 'join': {
      const range = parseFrom(p);
      const outerKey = parseAfterWord(p, 'on', 'CS0743');
      const innerKey = parseAfterWord(p, 'equals', 'CS0744');
      const into = p.acceptWord('into') ? p.identifier() : undefined;
      return { ...range, kind: 'join', end: p.end, outerKey, innerKey, into };
    }
    case 'let': {
      p.advance();
      const name = p.identifier();
      p.expect('=');
      const value = parseExpression(p);
      return { kind: 'let', start, end: p.end, name, value };
    }
    case 'where': {
      p.advance();
      const condition = parseExpression(p);
      return { kind: 'where', start, end: p.end, condition };
    }
    case 'orderby': {
      p.advance();
      const orderings = [parseOrdering(p)];
      while (p.accept(',')) orderings.push(parseOrdering(p));
      return { kind: 'orderBy', start, end: p.end, orderings };
    }
    default:
      return undefined;
  }
}

function parseOrdering(p: Parser): Ordering {
  const key = parseExpression(p);
  const descending = !p.acceptWord('ascending') && p.acceptWord('descending');
  p.deepen();
  return { start: key.start, end: p.end, key, descending };
}

function parseResult(p: Parser): QueryResult {
  const { start } = p.token;
  if (p.acceptWord('group')) {
    const value = parseExpression(p);
    const key = parseAfterWord(p, 'by', 'CS0745');
    return { kind: 'group', start, end: p.end, value, key };
  }
  const value = parseAfterWord(p, 'select', 'CS0742');
  return { kind: 'select', start, end: p.end, value };
}

function parseAfterWord(p: Parser, word: string, code: 'CS0742' | 'CS0743' | 'CS0744' | 'CS0745'): Expression {
  return p.acceptWord(word) ? parseExpression(p) : p.missing(code);
}
