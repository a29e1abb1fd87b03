import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../src/course/built-in';

/**
 * Calls the command that `npm run build:command` last built. `line` is its arguments, as a list or with spaces between
 * them. Without `input`, standard input is a pipe that stays open.
 */
export function awaitLab(cwd, line, input) {
  const args = Array.isArray(line) ? line : line.split(' ').filter(Boolean);
  const child = spawn(process.execPath, [join(packageRoot(), 'build/await-lab.js'), ...args], { cwd });
  const result = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (chunk) => {
      result[stream] += chunk;
    });
  }
  if (input !== undefined) child.stdin.end(input);
  return new Promise((resolve) => child.on('close', (status) => resolve({ ...result, status })));
}
