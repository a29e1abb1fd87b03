/** Picture formats such as `#,##0.00;(#,##0.00)`. Pinned by library/number-formats. */
import { unsupported } from '../errors';
import { type Digits, exponentText, fractionPart, roundDigits, shifted, wholePart } from './digits';

const tokenPattern = /'[^']*'?|"[^"]*"?|\\.?|[eE][+-]?0+|./gs;

/** What one section of a format asks for. */
interface Picture {
  readonly tokens: readonly string[];
  /** Digit placeholders before and after the point. */
  readonly wholePlaces: number;
  readonly fractionPlaces: number;
  /** How many digits are shown even if they are zeros. */
  readonly wholeMinimum: number;
  readonly fractionMinimum: number;
  readonly isGrouped: boolean;
  readonly isScientific: boolean;
  /** The power of ten that `%`, `‰` and trailing commas multiply by. */
  readonly shift: number;
}

/** Only `double` and `float` have a signed zero. */
export function formatCustomNumber(number: Digits, format: string, hasSignedZero: boolean): string {
  const sections: string[][] = [[]];
  for (const token of format.match(tokenPattern) ?? []) {
    if (token === ';') sections.push([]);
    else sections[sections.length - 1].push(token);
  }
  const choose = (index: number): number => (sections[index]?.length ? index : 0);
  let section = choose(number.digits === '' ? 2 : number.isNegative ? 1 : 0);
  let picture = readPicture(sections[section]);
  const scaled = shifted(number, picture.shift);
  const rounded = roundDigits(
    scaled,
    picture.fractionPlaces + (picture.isScientific ? picture.wholePlaces : scaled.point),
  );
  if (rounded.digits === '') {
    section = choose(2);
    picture = readPicture(sections[section]);
  }
  if (picture.isScientific && picture.wholeMinimum === 0 && (rounded.digits === '' || picture.wholePlaces === 0)) {
    throw unsupported(`the number format "${format}", which has no 0 before its point`);
  }
  const text = draw(rounded, picture);
  const showsSign = number.isNegative && section === 0 && (hasSignedZero || rounded.digits !== '') && text !== '';
  return showsSign ? `-${text}` : text;
}

function isExponent(token: string): boolean {
  return token.length > 1 && (token[0] === 'e' || token[0] === 'E');
}

function readPicture(tokens: readonly string[]): Picture {
  const skeleton = tokens.filter((token) => '0#.,'.includes(token)).join('');
  const [before, ...after] = skeleton.split('.');
  const wholeWithCommas = before.replace(/^,+/, '');
  const whole = wholeWithCommas.replaceAll(',', '');
  const fraction = after.join('').replaceAll(',', '');
  const trailingCommas = wholeWithCommas.length - wholeWithCommas.search(/(?<!,),*$/);
  const count = (symbol: string): number => tokens.filter((token) => token === symbol).length;
  return {
    tokens,
    wholePlaces: whole.length,
    fractionPlaces: fraction.length,
    wholeMinimum: whole.includes('0') ? whole.length - whole.indexOf('0') : 0,
    fractionMinimum: fraction.lastIndexOf('0') + 1,
    isGrouped: /,[0#]/.test(wholeWithCommas),
    isScientific: tokens.some(isExponent),
    shift: 2 * count('%') + 3 * count('‰') - 3 * trailingCommas,
  };
}

function draw(number: Digits, picture: Picture): string {
  const exponent = picture.isScientific && number.digits !== '' ? number.point - picture.wholePlaces : 0;
  const shown = shifted(number, -exponent);
  const whole = wholePart(shown).padStart(picture.wholeMinimum, '0');
  const fraction = fractionPart(shown).padEnd(picture.fractionMinimum, '0');
  let text = '';
  let wholeWritten = 0;
  let placesLeft = picture.wholePlaces;
  let fractionWritten: number | undefined;
  let hasExponent = false;

  // The first placeholder takes every digit that has no place of its own.
  const writeWhole = (): void => {
    while (whole.length - wholeWritten > placesLeft) {
      text += whole[wholeWritten++];
      const left = whole.length - wholeWritten;
      if (picture.isGrouped && left > 0 && left % 3 === 0) text += ',';
    }
  };

  for (const token of picture.tokens) {
    if (token === '0' || token === '#') {
      if (fractionWritten === undefined) {
        placesLeft--;
        writeWhole();
      } else text += fraction[fractionWritten++] ?? '';
    } else if (token === '.') {
      writeWhole();
      if (fractionWritten === undefined && fraction !== '') text += '.';
      fractionWritten ??= 0;
    } else if (isExponent(token) && !hasExponent) {
      text += exponentText(token[0], exponent, Math.min(10, token.length - token.indexOf('0')), token[1] === '+');
      hasExponent = true;
    } else if (token !== ',') text += literalText(token);
  }
  return text;
}

function literalText(token: string): string {
  if (token[0] === '\\') return token.slice(1);
  if (token[0] !== "'" && token[0] !== '"') return token;
  return token.slice(1, token.length > 1 && token.endsWith(token[0]) ? -1 : undefined);
}
