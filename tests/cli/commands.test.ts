import { describe, expect, test } from 'vitest';
import { code, edited, writeCourse, writeFolder } from '../course/fixture';
import { awaitLab } from './await-lab';

const programs = {
  'hello.cs': 'await Task.Delay(250);\nConsole.WriteLine("hello");',
  'echo.cs': 'Console.WriteLine(Console.ReadLine() + "!");',
  'typo.cs': 'int count = 1;\nConsole.WriteLine(count + cuont);',
  'hang.cs': 'Load().Wait();\nasync Task Load() => await Task.Delay(1);',
  'race.cs': 'Task other = Task.Run(() => Console.Write("b"));\nConsole.Write("a");\nawait other;',
};

describe('run', () => {
  test('prints only the output, and does not wait for input that is never read', async () => {
    expect(await awaitLab(writeFolder(programs), 'run hello.cs')).toEqual({ status: 0, stdout: 'hello\n', stderr: '' });
  });

  test('gives piped input to the program', async () => {
    expect((await awaitLab(writeFolder(programs), 'run echo.cs', 'café\r\n')).stdout).toBe('café!\n');
  });

  test('--json prints one object', async () => {
    const { stdout } = await awaitLab(writeFolder(programs), 'run hello.cs --json');
    const expected = {
      outcome: 'completed',
      exitCode: 0,
      stdout: 'hello\n',
      virtualMs: 250,
      diagnostics: [],
      findings: [],
    };
    expect(JSON.parse(stdout)).toMatchObject({ ...expected, schedule: expect.any(String) });
  });

  test('shows an error under its line', async () => {
    const { status, stdout, stderr } = await awaitLab(writeFolder(programs), 'run typo.cs');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('typo.cs(2,27): error CS0103');
    expect(stderr).toContain(`2 | Console.WriteLine(count + cuont);\n    | ${' '.repeat(26)}^^^^^\n`);
  });

  test('explains a deadlock in steps', async () => {
    const { status, stderr } = await awaitLab(writeFolder(programs), 'run hang.cs --host wpf');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^Deadlock: .*\n {2}1\. .*\n +hang.cs:1 \| Load\(\).Wait\(\);\n {2}2\. /);
  });
});

describe('explore', () => {
  test('lists each ending with a schedule that run replays', async () => {
    const folder = writeFolder(programs);
    const { status, stdout } = await awaitLab(folder, 'explore race.cs --json');
    const { exhaustive, outcomes } = JSON.parse(stdout);
    expect([status, exhaustive, outcomes.map((ending) => ending.stdout).sort()]).toEqual([0, true, ['ab', 'ba']]);
    for (const ending of outcomes) {
      expect((await awaitLab(folder, `run race.cs --schedule ${ending.schedule}`)).stdout).toBe(ending.stdout);
    }
    expect((await awaitLab(folder, 'explore race.cs --max-schedules 1')).stdout).toContain('Others were left out');
  });

  test.each(['hang.cs --host wpf', 'typo.cs'])('%s ends with status 1', async (args) => {
    expect((await awaitLab(writeFolder(programs), `explore ${args}`)).status).toBe(1);
  });
});

test('grade lists the goals, and its status is the verdict', async () => {
  const course = writeCourse();
  const passed = await awaitLab(course, `grade waiting/double ${code}/solution.cs --course . --json`);
  expect([passed.status, JSON.parse(passed.stdout).passed]).toEqual([0, true]);
  const failed = await awaitLab(course, `grade waiting/double ${code}/wrong/square.cs --course .`);
  expect(failed.status).toBe(1);
  expect(failed.stdout).toMatch(/^pass {2}Doubles two\nFAIL {2}Doubles three\n +Expected 6, but got 9\./);
});

test('check names each problem, and its status is the verdict', async () => {
  expect(await awaitLab(writeCourse(), 'check .')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no problems'),
  });
  const { status, stdout } = await awaitLab(writeCourse(edited('index.mdx', '/basics/', '/gone/')), 'check .');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^\.\/index.mdx:5: .*\n.*\n\n1 problem\.\n$/);
});

test.each([
  ['', /Usage/],
  ['rnu hello.cs', /unknown command/],
  ['run', /missing required argument/],
  ['run nowhere.cs --json', /no file nowhere.cs/],
  ['run basics', /basics is a folder/],
  ['run hello.cs --host wfp', /'wfp'.*wpf/],
  ['run hello.cs --cores 0', /whole number/],
  ['run hello.cs --schedule nonsense!', /schedule/],
  ['explore hello.cs --max-schedules 1.5', /whole number/],
  ['grade waiting/triple hello.cs --course .', /no exercise waiting\/triple.*\n +waiting\/double/],
  ['grade waiting/guess hello.cs --course .', /predict exercise/],
  ['check nowhere', /no folder nowhere/],
  ['check --only result-dedlock', /no chapter or lesson .* Did you mean "result-deadlock"/],
  ['serve basics', /no course.yaml/],
])('the wrong call "%s" is explained, with status 2', async (line, expected) => {
  const { status, stdout, stderr } = await awaitLab(writeCourse(programs), line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(expected);
});
