import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const lesson = 'basics/waiting';
export const code = `${lesson}/exercises/double`;
export const predict = `${lesson}/exercises/guess`;

export const doubler = (body) =>
  `public static class Doubler { public static async Task<int> TwiceAsync(int n) { ${body} } }\n`;

/** A small course with nothing wrong in it. */
export const sound = {
  'course.yaml':
    'format: 1\nid: tiny\ntitle: Tiny\nchapters:\n  - id: basics\n    title: Basics\n    lessons:\n      - waiting\n',
  'index.mdx': '---\ntitle: Home\n---\n\nStart with [waiting](/basics/waiting/#try-it).\n',
  [`${lesson}/index.mdx`]:
    '---\ntitle: Waiting\n---\n\n<Example name="hello" />\n\n## Try it\n\n<Exercise name="guess" />\n\n<Exercise name="double" />\n',
  [`${lesson}/examples/hello.cs`]: 'await Task.Delay(100);\nConsole.WriteLine("hello");\n',
  [`${lesson}/examples/hello.yaml`]: 'virtualMs: 100\noutput: |\n  hello\n',
  [`${predict}/exercise.yaml`]: 'kind: predict\ntitle: Guess\nask: order\ntask: Order it.\nexplanation: In order.\n',
  [`${predict}/program.cs`]: 'Console.WriteLine("a");\nawait Task.Delay(10);\nConsole.WriteLine("b");\n',
  [`${code}/exercise.yaml`]: 'kind: code\ntitle: Double\ntask: Double it.\n',
  [`${code}/starter.cs`]: doubler('return n;'),
  [`${code}/solution.cs`]: doubler('return n * 2;'),
  [`${code}/right/add.cs`]: doubler('return n + n;'),
  [`${code}/wrong/square.cs`]: `// fails: Doubles three\n${doubler('return n * n;')}`,
  [`${code}/support.cs`]:
    'static class Demo { static async Task Main() => Console.WriteLine(await Doubler.TwiceAsync(1)); }\n',
  [`${code}/checks.cs`]: `using Xunit;
public class Checks
{
    [Fact(DisplayName = "Doubles two")] public async Task Two() => Assert.Equal(4, await Doubler.TwiceAsync(2));
    [Fact(DisplayName = "Doubles three")] public async Task Three() => Assert.Equal(6, await Doubler.TwiceAsync(3));
}
`,
};

/** Writes files to a folder that lasts as long as the test. A file whose content is null is left out. */
export function writeFolder(files) {
  const root = mkdtempSync(join(tmpdir(), 'await-lab-test-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    if (content === null) continue;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

export const writeCourse = (changes = {}) => writeFolder({ ...sound, ...changes });

export const edited = (path, from, to) => ({ [path]: sound[path].replace(from, to) });
