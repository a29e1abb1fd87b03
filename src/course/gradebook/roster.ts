/** Reads a class list as a spreadsheet or an LMS saves it. */
import Papa from 'papaparse';
import { decodeSource } from '../../compiler/syntax/decode';
import type { Identity } from './hand-in';
import { folded, idKey, labelOf, nameKey } from './names';
import { clipped, InputError, oneLine } from './notice';
import { isZip } from './source';

export const maxRosterBytes = 20_000_000;

/** `id` is the one to show. Any field may be empty. */
export interface RosterRow extends Identity {
  readonly canvasId: string;
  /** The school's own: Canvas's SIS User ID, Moodle's ID number. */
  readonly number: string;
  readonly login: string;
  readonly email: string;
  readonly section: string;
}

/** The headings of each column, without case, accents, spaces or punctuation, and the likelier first. */
const headings = {
  name: 'fullname studentname learnername name student learner participant displayname sortablename vollstandigername nomcomplet nombrecompleto',
  first: 'firstname givenname first forename vorname prenom nombre',
  last: 'lastname surname familyname last nachname nom nomdefamille apellidos apellido',
  number:
    'sisuserid idnumber studentid studentnumber studentno learnerid sid matrikelnummer idnummer numerodidentification numerodeid',
  id: 'id userid',
  login: 'sisloginid username login loginid netid anmeldename',
  email: 'email emailaddress mail emailadresse adressedecourriel courriel direcciondecorreo',
  section: 'section',
};

type Column = keyof typeof headings;
type Columns = Partial<Record<Column, number>>;

interface Line {
  readonly number: number;
  readonly cells: readonly string[];
  readonly hasOpenQuote: boolean;
}

interface Table {
  readonly header: Line;
  readonly columns: Columns;
  readonly lines: readonly Line[];
}

const delimiters = [',', ';', '\t', '|'];
const mostTitleLines = 30;

/** Throws an `InputError`. */
export function readRoster(bytes: Uint8Array): RosterRow[] {
  if (isZip(bytes) || (bytes[0] === 0xd0 && bytes[1] === 0xcf)) {
    throw new InputError('It is a workbook, not text. Save it as CSV.');
  }
  if (bytes.length > maxRosterBytes) throw new InputError('It is far too large to be a class list.');
  const table = findTable(decodeSource(bytes).replace(/\r\n?/g, '\n'));
  const rows: RosterRow[] = [];
  const seen = new Map<string, { row: RosterRow; line: number }>();
  for (const line of table.lines) {
    const row = rowOf(line, table);
    if (!row) continue;
    const key = idKey(row.canvasId || row.id);
    const earlier = seen.get(key);
    if (earlier && nameKey(earlier.row.name) !== nameKey(row.name)) {
      const both = `${labelOf(earlier.row)} and ${labelOf(row)}`;
      throw new InputError(`Lines ${earlier.line} and ${line.number} give one id to two learners: ${both}.`);
    }
    if (key) seen.set(key, { row, line: line.number });
    if (!earlier) rows.push(row);
  }
  if (rows.length === 0)
    throw new InputError(`It lists no learner under its headings, on line ${table.header.number}.`);
  return rows;
}

/** The headings are the early line, under any delimiter, that names the most columns. */
function findTable(text: string): Table {
  if (text.trim() === '') throw new InputError('It is empty.');
  const count = ({ columns }: Table): number => Object.keys(columns).length;
  let best: Table | undefined;
  for (const delimiter of delimiters) {
    const lines = linesOf(text, delimiter);
    for (const [index, header] of lines.slice(0, mostTitleLines).entries()) {
      const table = { header, columns: columnsOf(header), lines: lines.slice(index + 1) };
      const namesLearners = Object.keys(table.columns).some((column) => column !== 'section');
      if (namesLearners && (!best || count(table) > count(best))) best = table;
    }
  }
  if (best) return best;
  const first = clipped(oneLine(text.trim().split('\n', 1)[0]), 80);
  throw new InputError(
    `No line of headings was found; it begins "${first}". Put a line above the learners that names a column Name, ID or Email.`,
  );
}

/** Without the blank ones, and those that only draw a rule. */
function linesOf(text: string, delimiter: string): Line[] {
  const lines: Line[] = [];
  let [number, start] = [1, 0];
  // The parser takes a quote after a space for text.
  const tight = text.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"');
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }): void {
      // A spreadsheet writes an id as ="007" to keep its zeros, or as 7.0 if it took it for a number.
      const cells = data.map((cell) => oneLine(cell).replace(/^="(.*)"$|^(\d+)\.0$/, '$1$2'));
      if (cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)))
        lines.push({ number, cells, hasOpenQuote: errors.some(({ type }) => type === 'Quotes') });
      number += tight.slice(start, meta.cursor).split('\n').length - 1;
      start = meta.cursor;
    },
  });
  return lines;
}

function columnsOf({ cells }: Line): Columns {
  const plain = cells.map((cell) => folded(cell).replace(/\(s\)|[^\p{L}\p{N}]/gu, ''));
  const columns: Columns = {};
  for (const [column, names] of Object.entries(headings)) {
    const heading = names.split(' ').find((name) => plain.includes(name));
    if (heading) columns[column as Column] = plain.indexOf(heading);
  }
  return columns;
}

function rowOf(line: Line, { header, columns }: Table): RosterRow | undefined {
  if (line.hasOpenQuote) throw new InputError(`Line ${line.number} has a quotation mark that is not closed.`);
  // A list of "Last, First" has commas that part no columns.
  const isList = header.cells.length === 1 && columns.name === 0;
  const cells = isList ? [line.cells.filter(Boolean).join(', ')] : line.cells;
  if (cells.slice(header.cells.length).some(Boolean)) {
    throw new InputError(
      `Line ${line.number} has more cells than the headings on line ${header.number}. Put quotes around a name that has a comma.`,
    );
  }
  if (/^(points possible|totals?)\b/i.test(cells[0]) || cells.join() === header.cells.join()) return undefined;

  const cell = (column: Column): string => cells[columns[column] ?? -1] ?? '';
  const rounded = [cell('id'), cell('number')].find((id) => /^\d([.,]\d+)?E\+\d+$/i.test(id));
  if (rounded) {
    throw new InputError(
      `Line ${line.number} has the id ${rounded}, which a spreadsheet has rounded. Format that column as text, and save it again.`,
    );
  }
  const isCanvas =
    columns.section !== undefined && /^(student|lastname)$/i.test(header.cells[0]) && /^\d+$/.test(cell('id'));
  const ids = {
    canvasId: isCanvas ? cell('id') : '',
    number: cell('number') || (isCanvas ? '' : cell('id')),
    login: cell('login'),
    email: cell('email'),
  };
  const name = nameOf(cell('name'), cell('first'), cell('last'));
  const id = ids.number || ids.login || ids.email || ids.canvasId;
  return name || id ? { name, id, ...ids, section: cell('section') } : undefined;
}

/** Beside a column of first names, "Name" may be the whole name or only the last. */
function nameOf(name: string, first: string, last: string): string {
  if (
    name &&
    (last ||
      folded(name)
        .split(/[\s,]+/)
        .includes(folded(first).split(' ')[0]))
  )
    return name;
  return `${first} ${last || name}`.trim();
}
