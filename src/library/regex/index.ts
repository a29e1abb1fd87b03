import { ObjectValue } from '../../vm/values';
import { untypedEnumerator } from '../collections/enumerator';
import { type Call, defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { required } from '../errors';
import { Matcher } from './matcher';
import { regexOptions } from './parse';

const namespace = 'System.Text.RegularExpressions';
// Library code sees every type without a using, and `Regex.Match` is a method as well.
const match = `${namespace}.Match`;

class RegexObject extends ObjectValue {
  matcher!: Matcher;
  pattern = '';
}

function construct({ vm }: Call, self: RegexObject, pattern: string | null, options = 0): void {
  const known = vm.state(Matcher, () => new Map<string, Matcher>());
  self.pattern = required(vm, pattern, 'pattern');
  const key = `${options} ${pattern}`;
  self.matcher = known.get(key) ?? new Matcher(vm, self.pattern, options);
  known.set(key, self.matcher);
}

/** A member of an instance, and the static ones that take a pattern. */
function operation(head: string, doc: string, body: string, extra = ''): LibraryMember[] {
  const [name, argument] = [head.split(' ')[1], extra.replace(/\w+ (?=\w)/, '')];
  return [
    member(`public ${head}(string input${extra}) ${body}`, doc),
    ...[
      ['', ''],
      [', RegexOptions options', ', options'],
    ].map(([parameter, options]) =>
      member(
        `public static ${head}(string input, string pattern${extra}${parameter}) => new Regex(pattern${options}).${name}(input${argument});`,
        doc,
      ),
    ),
  ];
}

const regex = defineType(
  namespace,
  'public class Regex',
  'A regular expression.',
  [
    member('public Regex(string pattern)', 'Reads a pattern.', construct),
    member('public Regex(string pattern, RegexOptions options)', 'Reads a pattern.', construct),
    member('public override string ToString()', 'Its pattern.', (_, self: RegexObject) => self.pattern),
    member('public string[] GetGroupNames()', 'The names of its groups.', ({ vm }, self: RegexObject) =>
      vm.newArray(vm.core.of('string'), [...self.matcher.groups]),
    ),
    member(
      'public int GroupNumberFromName(string name)',
      'The number of a group, or -1.',
      (_, self: RegexObject, name: string) => self.matcher.groupNumber(name),
    ),
    hidden(
      'internal int[] Find(string input, int from)',
      ({ vm }, self: RegexObject, input: string | null, from: number) => {
        const slots = self.matcher.find(required(vm, input, 'input'), from);
        return slots ? vm.newArray(vm.core.of('int'), slots) : null;
      },
    ),
    ...operation('bool IsMatch', 'Whether the pattern occurs.', '=> Find(input, 0) != null;'),
    ...operation(`${match} Match`, 'The first match.', `=> new ${match}(this, input, Find(input, 0));`),
    ...operation('MatchCollection Matches', 'Every match.', '=> new MatchCollection(Match(input));'),
    ...operation('int Count', 'How many matches there are.', '=> Matches(input).Count;'),
    ...operation(
      'string Replace',
      'Replaces every match.',
      '=> Replace(input, found => found.Result(replacement));',
      ', string replacement',
    ),
    ...operation(
      'string Replace',
      'Replaces every match.',
      `{
        var result = new StringBuilder();
        int done = 0;
        foreach (var found in Matches(input)) { result.Append(input[done..found.Index]).Append(evaluator(found)); done = found.Index + found.Length; }
        return result + input[done..];
      }`,
      ', MatchEvaluator evaluator',
    ),
    ...operation(
      'string[] Split',
      'The text between the matches, with what their groups captured.',
      `{
        var parts = new List<string>();
        int done = 0;
        foreach (var found in Matches(input)) {
          parts.Add(input[done..found.Index]);
          for (int i = 1; i < found.Groups.Count; i++) if (found.Groups[i].Success) parts.Add(found.Groups[i].Value);
          done = found.Index + found.Length;
        }
        parts.Add(input[done..]);
        return parts.ToArray();
      }`,
    ),
    member(
      'public static string Escape(string str)',
      'A pattern that matches exactly this text.',
      ({ vm }, text: string | null) =>
        required(vm, text, 'str').replace(
          /[\\*+?|{[()^$.# \t\n\r\f]/g,
          (char) => `\\${char < ' ' ? JSON.stringify(char)[2] : char}`,
        ),
    ),
  ],
  { allocate: (type) => new RegexObject(type) },
);

export const regexTypes: readonly NativeType[] = [
  regex,
  defineEnum(namespace, '[Flags] public enum RegexOptions', 'Changes how a pattern matches.', regexOptions),
  defineType(namespace, 'public delegate string MatchEvaluator(Match match)', 'Gives the text that replaces a match.'),
  defineType(namespace, 'public class Capture', 'A piece of the searched text.', [
    hidden(
      'internal Capture(string text, int start, int end) { Index = Math.Max(start, 0); Value = start < 0 ? "" : text[start..end]; }',
    ),
    member('public int Index { get; }', 'Where it starts.'),
    member('public int Length => Value.Length;', 'How long it is.'),
    member('public string Value { get; }', 'Its text.'),
    member('public override string ToString() => Value;', 'Its text.'),
  ]),
  defineType(namespace, 'public class Group : Capture', 'What a group last captured.', [
    hidden(
      'internal Group(string name, string text, int start, int end) : base(text, start, end) { Name = name; Success = start >= 0; }',
    ),
    member('public string Name { get; }', 'Its name or number.'),
    member('public bool Success { get; }', 'Whether it captured anything.'),
  ]),
  defineType(namespace, 'public class Match : Group', 'One match of a pattern.', [
    hidden('private readonly Regex _regex'),
    hidden('private readonly string _text'),
    hidden(`internal Match(Regex regex, string text, int[] slots) : base("0", text, slots?[0] ?? -1, slots?[1] ?? -1) {
      _regex = regex; _text = text;
      string[] names = slots == null ? new[] { "0" } : regex.GetGroupNames();
      var groups = new Group[names.Length];
      for (int i = 0; i < names.Length; i++) groups[i] = i == 0 ? this : new Group(names[i], text, slots[2 * i], slots[2 * i + 1]);
      Groups = new GroupCollection(regex, groups);
    }`),
    member('public virtual GroupCollection Groups { get; }', 'What its groups captured.'),
    member(
      'public Match NextMatch() => Success ? new Match(_regex, _text, _regex.Find(_text, Index + Math.Max(Length, 1))) : this;',
      'The match after it.',
    ),
    member(
      `public virtual string Result(string replacement) => Regex.Replace(replacement, @"\\$(?:(?<name>[0-9]+)|\\{(?<name>\\w+)\\}|[$&'\`_+])", part =>
        part.Groups[1].Success ? (_regex.GroupNumberFromName(part.Groups[1].Value) < 0 ? part.Value : Groups[part.Groups[1].Value].Value)
        : part.Value[1] switch { '$' => "$", '&' => Value, '\`' => _text[..Index], '_' => _text, '+' => Groups[Groups.Count - 1].Value, _ => _text[(Index + Length)..] });`,
      'Fills in $1 and its kin.',
    ),
  ]),
  defineType(namespace, 'public class GroupCollection : IReadOnlyList<Group>', 'The groups of a match.', [
    hidden('private readonly Regex _regex'),
    hidden('private readonly Group[] _groups'),
    hidden('internal GroupCollection(Regex regex, Group[] groups) { _regex = regex; _groups = groups; }'),
    member('public int Count => _groups.Length;', 'How many there are, with the whole match.'),
    member(
      'public Group this[int groupnum] => groupnum >= 0 && groupnum < Count ? _groups[groupnum] : new Group("", "", -1, -1);',
      'The group with a number.',
    ),
    member(
      'public Group this[string groupname] => this[_regex.GroupNumberFromName(groupname)];',
      'The group with a name.',
    ),
    member('public IEnumerable<Group> Values => _groups;', 'The groups.'),
    member('public IEnumerator GetEnumerator() => _groups.GetEnumerator();', 'Starts a pass over the groups.'),
    hidden('IEnumerator<Group> IEnumerable<Group>.GetEnumerator() => Values.GetEnumerator();'),
  ]),
  defineType(namespace, 'public class MatchCollection : IReadOnlyList<Match>', 'The matches of a pattern in a text.', [
    hidden('private readonly List<Match> _matches = new List<Match>();'),
    hidden(
      'internal MatchCollection(Match first) { for (var found = first; found.Success; found = found.NextMatch()) _matches.Add(found); }',
    ),
    member('public int Count => _matches.Count;', 'How many there are.'),
    member(
      'public virtual Match this[int i] => i >= 0 && i < Count ? _matches[i] : throw new ArgumentOutOfRangeException("i");',
      'The match at an index.',
    ),
    member('public IEnumerator<Match> GetEnumerator() => _matches.GetEnumerator();', 'Starts a pass over the matches.'),
    untypedEnumerator,
  ]),
];
