/**
 * Installs the package outside the checkout, from `npm pack` and from a git URL, and uses every command of each. The
 * first install is local, with its dependencies hoisted. The second is global, with them inside it.
 */
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { writeHandIn } from '../../src/course/gradebook/hand-in';
import { loadCourse } from '../../src/course/load';
import { printedUrl } from '../cli/printed-url';

const checkout = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'await-lab install '));
const npmInstall = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

// `npm run` puts the checkout's programs on the path, which would hide one that the package lacks.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
  ),
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1e8 })).stdout;
}

function folder(name: string) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

async function fromPack() {
  const [{ filename }] = JSON.parse(await run(checkout, 'npm', 'pack', '--json', '--pack-destination', scratch));
  const root = folder('project');
  writeFileSync(join(root, 'package.json'), '{}');
  await run(root, 'npm', ...npmInstall, join(scratch, filename));
  return { root, installed: join(root, 'node_modules/await-lab'), command: join(root, 'node_modules/.bin/await-lab') };
}

/** The repository is made from the working tree, so that what is tried is what is about to be committed. */
async function fromGit() {
  const repository = folder('repository');
  const tracked = await run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of tracked.split('\0')) if (path && existsSync(path)) cpSync(path, join(repository, path));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-qm', 'Test');
  const root = folder('global');
  await run(scratch, 'npm', ...npmInstall, '--global', '--prefix', root, `git+${pathToFileURL(repository)}`);
  return { root, installed: join(root, 'lib/node_modules/await-lab'), command: join(root, 'bin/await-lab') };
}

/**
 * The browser tests serve the whole built-in course, which takes long to render. So it is enough here that the
 * installed one is the same, and it is then cut down to one lesson.
 */
async function shortenCourse(installed: string) {
  const content = join(installed, 'content');
  await run(checkout, 'diff', '-r', 'content', content);
  const lesson = 'contexts/result-deadlock';
  rmSync(content, { recursive: true });
  cpSync(join('content', lesson), join(content, lesson), { recursive: true });
  writeFileSync(join(content, 'index.mdx'), '---\ntitle: Await Lab\n---\n');
  const chapters = '[{ id: contexts, title: Contexts, lessons: [result-deadlock] }]';
  writeFileSync(join(content, 'course.yaml'), `format: 1\nid: await-lab\ntitle: Await Lab\nchapters: ${chapters}\n`);
}

/** File modes do not bind root, so what shows that a read-only install works is that nothing in it changes. */
function stateOf(installed: string) {
  return readdirSync(installed, { recursive: true, encoding: 'utf8' }).map(
    (path) => `${path} ${statSync(join(installed, path)).mtimeMs}`,
  );
}

async function useCommands(command: string, cwd: string) {
  const awaitLab = (line: string) => run(cwd, command, ...line.split(' '));
  writeFileSync(join(cwd, 'hello.cs'), 'await Task.Delay(1);\nConsole.WriteLine("hello");');
  assert.equal(await awaitLab('run hello.cs'), 'hello\n');
  assert.equal(JSON.parse(await awaitLab('explore hello.cs --json')).exhaustive, true);

  await awaitLab('init course');
  assert.ok(existsSync(join(cwd, 'course/.github/workflows/pages.yml')));
  const outline = 'format: 1\nid: own\ntitle: Own\nchapters: [{ id: week-1, title: One, lessons: [two-at-once] }]\n';
  writeFileSync(join(cwd, 'course/course.yaml'), outline);
  assert.match(await awaitLab('check course'), /no problems/);
  const exercise = loadCourse(join(cwd, 'course')).chapters[0].lessons[0].exercises.find(({ kind }) => kind === 'code');
  assert.ok(exercise?.kind === 'code');
  await awaitLab(`grade ${exercise.id} course/${exercise.solution.path} --course course`);
  const answers = new Map([[exercise.id, { code: exercise.solution.text }]]);
  const handIn = {
    course: 'own',
    learner: { name: '', id: 'learner-1' },
    createdAt: '2026-01-01T00:00:00.000Z',
    answers,
  };
  writeFileSync(join(cwd, 'hand-in.json'), writeHandIn(handIn));
  assert.match(await awaitLab('gradebook hand-in.json --course course'), /learner-1.*,1\b/);

  await awaitLab('build course --out site --scorm course.zip');
  for (const path of ['site/week-1/two-at-once/index.html', 'site/pagefind/pagefind.js', 'course.zip'])
    assert.ok(existsSync(join(cwd, path)), path);
}

async function useServe(command: string, cwd: string) {
  const server = spawn(command, ['serve', '--port', '0'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const url = await printedUrl(server.stdout);
    assert.match(await (await fetch(`${url}contexts/result-deadlock/`)).text(), /result-deadlock\/unfreeze-report/);
    const { files } = await (await fetch(`${url}offline.json`)).json();
    assert.ok(files.some((file) => file.url.includes('monaco-editor')));
  } finally {
    server.kill();
  }
}

async function prove(source: string, install: typeof fromPack) {
  const start = Date.now();
  const { root, installed, command } = await install();
  await shortenCourse(installed);
  const before = stateOf(root);
  const cwd = folder(`using ${source}`);
  await useCommands(command, cwd);
  await useServe(command, cwd);
  assert.deepEqual(stateOf(root), before);
  console.log(`Installed from ${source}, every command works (${Math.round((Date.now() - start) / 1000)} s).`);
}

const results = await Promise.allSettled([prove('npm pack', fromPack), prove('a git URL', fromGit)]);
rmSync(scratch, { recursive: true, force: true });
for (const result of results) if (result.status === 'rejected') console.error(result.reason);
process.exitCode = results.some(({ status }) => status === 'rejected') ? 1 : 0;
