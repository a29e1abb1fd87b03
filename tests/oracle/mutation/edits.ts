import type { Program } from '../corpus';
import { Dice } from '../generator/dice';

export interface Mutant extends Program {
  readonly edit: string;
  /** The first line that differs from the original's. */
  readonly line: number;
}

/** A slip that a learner might make. `replace` gets a match of `finds`, and the whole program. */
interface Edit {
  readonly name: string;
  readonly finds: RegExp;
  readonly replace: (found: RegExpExecArray, dice: Dice, text: string) => string;
}

// biome-ignore format: a table
const TYPES = [
  'int', 'long', 'double', 'bool', 'string', 'object', 'var', 'void', 'char', 'int?', 'int[]', 'List<int>', 'Task',
  'Task<int>', 'Task<string>', 'ValueTask', 'Action', 'Func<Task>', 'Exception', 'IEnumerable<int>',
];
// biome-ignore format: a table
const VALUES = [
  '1', '0', '-1', '2.5', '"text"', "'c'", 'true', 'null', 'default', 'this', 'new()', '[]', '() => { }',
  'async () => { }', 'Task.Delay(1)', 'Task.FromResult(1)', 'CancellationToken.None', 'TimeSpan.Zero',
];
const OPERATORS = ['+', '-', '*', '==', '!=', '<', '>=', '&&', '||', '&', '=', '+=', '??'];
const MODIFIERS = ['public', 'private', 'static', 'async', 'readonly', 'const', 'virtual', 'override', 'abstract'];
const SUFFIXES = ['.Result', '.Wait()', '.ConfigureAwait(false)', '.GetAwaiter()', '.Length', '.Count', '.ToList()'];
const STATEMENTS = ['return;', 'return 1;', 'break;', 'continue;', 'throw;', 'yield return 1;', 'await Task.Yield();'];

const TYPE =
  /\b(?:int|long|double|bool|string|object|var|void|[A-Z]\w*(?= [a-z]\w*\b))\b|\b(?:Value)?Task\b(?:<\w+>)?(?= \w)/g;
const NAME = /\b[A-Za-z_]\w*/g;
const LOCAL = /(?<![.\w])[a-z]\w*(?=[,;).]| [-+*=<>])/g;
const MEMBER = /(?<=\.)[A-Z]\w*/g;
const SIMPLE_ARGUMENT = /(?<=\w\(|, )(?:[\w.]+|"[^"\n]*")(?=[,)])/g;
const TOKEN = /"(?:[^"\\\n]|\\.)*"|\w+|=>|\S/g;
const STATEMENT_LINE = /^ *\w.*;\n/gm;

const drop = (name: string, finds: RegExp): Edit => ({ name: `drop ${name}`, finds, replace: () => '' });
const swap = (name: string, finds: RegExp, choices: readonly string[]): Edit => ({
  name,
  finds,
  replace: (_, dice) => dice.pick(choices),
});
const swapWithin = (name: string, finds: RegExp): Edit => ({
  name,
  finds,
  replace: (_, dice, text) => dice.pick(text.match(finds) ?? []),
});

const EDITS: readonly Edit[] = [
  drop('await', /\bawait /g),
  drop('async', /\basync /g),
  drop('static', /\bstatic /g),
  drop('return', /\b(?:yield|return) /g),
  drop('new', /\bnew /g),
  drop('a modifier', /\b(?:public|protected|override|virtual|abstract|readonly|const|ref|out|params|this) /g),
  drop('a cast', /\((?:int|long|double|byte|char|string|object|[A-Z]\w*)\)(?=[\w(])/g),
  drop('an argument', /, (?:[\w.]+|"[^"\n]*")(?=[,)])|(?<=\w\()(?:[\w.]+|"[^"\n]*")(?:, |(?=\)))/g),
  drop('a call', /(?<=\w)\(\)/g),
  drop('a member', /\.[A-Z]\w*(?:\([^()\n]*\))?/g),
  drop('type arguments', /(?<=\w)<[\w, ]+>/g),
  drop('a type', /\b(?:var|int|string) (?=\w+ =)/g),
  drop('an initializer', /(?<=^ *[\w<>]+ \w+) = .*(?=;$)/gm),
  drop('a lambda head', /(?:async )?\(\) => /g),
  drop('a line', /^.*\S.*\n/gm),
  drop('a statement', STATEMENT_LINE),
  drop('a token', TOKEN),
  drop('punctuation', /[;,(){}]/g),
  swap('add await', /(?<=^ *|= |\(|return )(?=[A-Za-z][\w.]*[(;])/gm, ['await ']),
  swap('add async', /(?<=static |public |[(,=] ?)(?=[\w<>]+ \w+\(|(?:\(\)|\w+) =>)/g, ['async ']),
  swap('add return', /(?<=^ +)(?=[A-Za-z][\w.]*\(|await )/gm, ['return ', 'var result = ']),
  swap(
    'add a modifier',
    /(?<=^ *(?:public )?)(?=[\w<>[\]]+ \w+ ?[(={;])/gm,
    MODIFIERS.map((it) => `${it} `),
  ),
  swap(
    'add a cast',
    /(?<== |\(|return )(?=[a-z]\w*[.;,)])/g,
    TYPES.map((it) => `(${it})`),
  ),
  swap(
    'add an argument',
    /(?<=[\w"])(?=\)[;.)])/g,
    VALUES.map((it) => `, ${it}`),
  ),
  swap('add a first argument', /(?<=\w\()(?=\))/g, VALUES),
  swap('add a call', /(?<=\.[A-Z]\w*)(?=[;,) }])/g, ['()']),
  swap('add a member', /(?<=\))(?=[;,)])/g, SUFFIXES),
  swap(
    'add a statement',
    /(?<=;\n)(?= +\w)/g,
    STATEMENTS.map((it) => `${it}\n`),
  ),
  swap('change a type', TYPE, TYPES),
  swap('change a type argument', /(?<=\w<)\w+(?=[,>])/g, TYPES),
  swap('swap Task and void', /\b(?:void|(?:Value)?Task(?:<\w+>)?)(?= \w+\()/g, ['void', 'Task', 'Task<int>', 'int']),
  swap('change an argument', SIMPLE_ARGUMENT, VALUES),
  swap('change a value', /(?<== |=> |return )[^;\n{}]+(?=;)/g, VALUES),
  swap('change an operator', /(?<= )(?:[-+*/<>=]|[=!<>+]=|&&|\|\||\?\?)(?= )/g, OPERATORS),
  swapWithin('change a variable', LOCAL),
  swapWithin('change a member', MEMBER),
  { name: 'misspell a name', finds: NAME, replace: ([name], dice) => dice.pick([`${name}s`, flipCase(name)]) },
  { name: 'repeat a statement', finds: STATEMENT_LINE, replace: ([line]) => line + line },
  { name: 'swap two lines', finds: /^( *\w.*;\n)( *\w.*;\n)/gm, replace: ([, first, second]) => second + first },
];

function flipCase(name: string): string {
  const first = name[0] === name[0].toLowerCase() ? name[0].toUpperCase() : name[0].toLowerCase();
  return first + name.slice(1);
}

/** One of the programs, each of a single file, with one edit outside its comments and plain strings. */
export function mutate(programs: readonly Program[], seed: number): Mutant {
  const dice = new Dice(seed);
  for (;;) {
    const { name, files } = dice.pick(programs);
    const [{ text }] = files;
    const edit = dice.pick(EDITS);
    const prose = [...text.matchAll(/\/\/.*|(?<!\$)"[^"{\n]*"/g)];
    const places = [...text.matchAll(edit.finds)].filter(
      ({ index }) =>
        !prose.some((it) => index >= it.index + (it[0][0] === '"' ? 1 : 0) && index < it.index + it[0].length),
    );
    if (places.length === 0) continue;
    const found = dice.pick(places);
    const before = text.slice(0, found.index);
    const edited = before + edit.replace(found, dice, text) + text.slice(found.index + found[0].length);
    if (edited === text) continue;
    return {
      name: `${seed}-${name.replace('/', '-')}`,
      files: [{ name: 'Program.cs', text: edited }],
      edit: edit.name,
      line: before.split('\n').length,
    };
  }
}
