/** JSON text to a tree and back, as System.Text.Json reads and writes it by default. */
import { encodeUtf8 } from '../text/utf8';

export const maxDepth = 64;

export type Json =
  | { readonly kind: 'Object'; readonly members: readonly (readonly [name: string, value: Json])[] }
  | { readonly kind: 'Array'; readonly items: readonly Json[] }
  /** A string's value, or any other token as it is written. */
  | { readonly kind: 'String' | 'Number' | 'True' | 'False' | 'Null'; readonly text: string };

export interface Place {
  readonly start: number;
  readonly end: number;
}

/** The text is not JSON. `reason` is absent where .NET's wording is not known to us. */
export class Malformed {
  constructor(
    readonly at: number,
    readonly reason?: string,
  ) {}
}

const noTokens =
  'The input does not contain any JSON tokens. Expected the input to start with a valid JSON token, when isFinalBlock is true.';

const words = { true: 'True', false: 'False', null: 'Null' } as const;

/** The constructor throws `Malformed`. */
export class JsonSource {
  readonly root: Json;
  private readonly places = new Map<Json, Place>();
  private at = 0;

  constructor(
    readonly text: string,
    private readonly onValue: () => void,
  ) {
    this.take(/[ \t\r\n]*/y);
    const first = text[this.at];
    if (first === undefined) throw new Malformed(this.at, noTokens);
    if (/[!-~]/.test(first) && !/[-\d"[{tfn]/.test(first))
      throw new Malformed(this.at, `'${first}' is an invalid start of a value.`);
    this.root = this.value(1);
    if (this.at < text.length) throw new Malformed(this.at);
  }

  placeOf(node: Json): Place {
    return this.places.get(node) ?? { start: 0, end: 0 };
  }

  private take(token: RegExp): string | undefined {
    token.lastIndex = this.at;
    const found = token.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private value(depth: number): Json {
    this.onValue();
    this.take(/[ \t\r\n]*/y);
    const start = this.at;
    const node = this.bareValue(depth);
    this.places.set(node, { start, end: this.at });
    this.take(/[ \t\r\n]*/y);
    return node;
  }

  private bareValue(depth: number): Json {
    const token = this.take(/[[{]|true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?|"[^"\\]*(\\.[^"\\]*)*"/y);
    if (token === undefined || ('[{'.includes(token) && depth > maxDepth)) throw new Malformed(this.at);
    if (token === '[') return { kind: 'Array', items: this.list(/[ \t\r\n]*\]/y, () => this.value(depth + 1)) };
    if (token === '{') return { kind: 'Object', members: this.list(/[ \t\r\n]*\}/y, () => this.member(depth + 1)) };
    if (token === 'true' || token === 'false' || token === 'null') return { kind: words[token], text: token };
    if (!token.startsWith('"')) return { kind: 'Number', text: token };
    try {
      return { kind: 'String', text: JSON.parse(token) };
    } catch {
      throw new Malformed(this.at);
    }
  }

  private list<Item>(close: RegExp, read: () => Item): Item[] {
    const items: Item[] = [];
    while (this.take(close) === undefined) {
      if (items.length > 0 && this.take(/,/y) === undefined) throw new Malformed(this.at);
      items.push(read());
    }
    return items;
  }

  private member(depth: number): [string, Json] {
    const name = this.value(depth);
    if (name.kind !== 'String' || this.take(/:/y) === undefined) throw new Malformed(this.at);
    return [name.text, this.value(depth)];
  }
}

export function positionText(text: string, at: number): string {
  const lines = text.slice(0, at).split('\n');
  return `LineNumber: ${lines.length - 1} | BytePositionInLine: ${encodeUtf8(lines[lines.length - 1]).length}.`;
}

/** .NET escapes whatever could matter in HTML, and all that is not ASCII. */
function quoted(text: string): string {
  const escaped = text.replace(/[^ -~]|["&'+<>`\\]/g, (char) =>
    '\b\f\n\r\t\\'.includes(char)
      ? JSON.stringify(char).slice(1, -1)
      : `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return `"${escaped}"`;
}

/** With a margin, even an empty one, the text is indented. */
export function jsonText(node: Json, margin?: string): string {
  if (node.kind !== 'Object' && node.kind !== 'Array') return node.kind === 'String' ? quoted(node.text) : node.text;
  const inner = margin === undefined ? undefined : `${margin}  `;
  const [open, close, parts] =
    node.kind === 'Array'
      ? ['[', ']', node.items.map((item) => jsonText(item, inner))]
      : ['{', '}', node.members.map(([name, value]) => `${quoted(name)}:${inner ? ' ' : ''}${jsonText(value, inner)}`)];
  if (!inner || parts.length === 0) return open + parts.join(',') + close;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
}
