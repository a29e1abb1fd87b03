/** Reads just enough of a library signature to index it. A program pays for parsing only the signatures it touches. */

export interface ScannedHeader {
  readonly name: string;
  readonly arity: number;
}

export interface ScannedMember {
  /** `operator` for every operator, whose real name takes a parse. */
  readonly name: string;
  readonly shape: 'function' | 'property' | 'field';
  readonly isExplicit: boolean;
  readonly isStatic: boolean;
}

const typeHeader = /\b(?:class|struct|interface|enum|record(?! struct| class)) (\w+)(<[^>]*>)?/;
const delegateHeader = /(\w+)(<[^<>]*>)?\(/;

export function scanHeader(header: string): ScannedHeader {
  const afterAttributes = header.slice(skipAttributes(header));
  const found = (/\bdelegate /.test(afterAttributes) ? delegateHeader : typeHeader).exec(afterAttributes);
  if (!found) throw new Error(`Bad declaration in the library: ${header}: it declares no type`);
  return { name: found[1], arity: found[2]?.split(',').length ?? 0 };
}

export function scanMember(signature: string): ScannedMember {
  let name = '';
  let isExplicit = false;
  let isStatic = false;
  let index = skipAttributes(signature);
  const scanned = (shape: ScannedMember['shape']): ScannedMember => ({ name, shape, isExplicit, isStatic });

  while (index < signature.length) {
    const character = signature[index];
    if (isWordCharacter(character)) {
      const start = index;
      while (isWordCharacter(signature.charAt(index))) index++;
      name = signature.slice(start, index);
      isExplicit = signature[start - 1] === '.';
      isStatic ||= name === 'static';
      if (name === 'operator') return scanned('function');
      if (name === 'this') return { ...scanned('property'), name: 'this[]' };
    } else if (character === '(' && index > 0 && signature[index - 1] !== ' ') {
      return scanned('function');
    } else if (character === '(' || character === '<' || character === '[') {
      index = skipBrackets(signature, index);
    } else if (character === '{' || signature.startsWith('=>', index)) {
      return scanned('property');
    } else if (character === '=' || character === ',' || character === ';') {
      break;
    } else {
      index++;
    }
  }
  return scanned('field');
}

export function isExtension({ signature }: { readonly signature: string }): boolean {
  return /[( ]this \w/.test(signature);
}

function isWordCharacter(character: string): boolean {
  return (
    character === '_' ||
    (character >= 'a' && character <= 'z') ||
    (character >= 'A' && character <= 'Z') ||
    (character >= '0' && character <= '9')
  );
}

function skipAttributes(text: string): number {
  let index = 0;
  while (text[index] === '[' || text[index] <= ' ') index = text[index] === '[' ? skipBrackets(text, index) : index + 1;
  return index;
}

function skipBrackets(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if ('(<['.includes(text[index])) depth++;
    else if (')>]'.includes(text[index]) && --depth === 0) return index + 1;
  }
  return text.length;
}
