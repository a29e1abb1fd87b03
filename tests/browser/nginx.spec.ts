import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { webSite } from '../../src/cli/site/assemble';
import { planFolder } from '../../src/cli/site/write-folder';
import { listen, originOf } from '../../src/cli/site-server';
import { expect, test } from './helpers';
import { renderedCourse, saveForOffline, searchForReading, solveTotal } from './hosts';

const nginx = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'nginx'))
  .find(existsSync);
const types = '/etc/nginx/mime.types';

/** The manual's own lines, so that what it tells an instructor to write is what is tested. */
const location = /```nginx\n([^`]+)```/.exec(readFileSync('docs/hosting.md', 'utf8'))?.[1];

test('behind nginx, under a sub-path and a policy without unsafe-eval, everything works', async ({ page, origins }) => {
  test.skip(!nginx || !existsSync(types), `nginx is not installed with its ${types}, so no site was tried behind it.`);
  const folder = mkdtempSync(join(tmpdir(), 'await-lab-nginx-'));
  // Started by root, nginx reads the files as nobody.
  chmodSync(folder, 0o755);
  planFolder(join(folder, 'www/courses/async'), await webSite(renderedCourse(), '/courses/async/')).carryOut();
  const probe = await listen(0, () => {});
  const origin = originOf(probe);
  await once(probe.close(), 'close');
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr crit; events {}
    http { include ${types}; default_type application/octet-stream; access_log off; ${scratch.join(' ')}
      server { listen ${new URL(origin).host}; root www; ${location} } }`,
  );
  const server = spawn(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
  const ended = once(server, 'close');
  try {
    origins.push(origin);
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    await expect.poll(() => fetch(`${origin}/courses/async/`).then(({ ok }) => ok, String)).toBe(true);

    const headers = (await page.goto(`${origin}/courses/async`))?.headers();
    expect(headers?.server).toContain('nginx');
    expect(headers?.['content-security-policy']).toContain("default-src 'self'");
    expect(headers?.['content-security-policy']).not.toContain("'unsafe-eval'");
    await searchForReading(page);
    await page.getByRole('link', { name: 'the exercises' }).click();
    await solveTotal(page);
    await saveForOffline(page);
    expect(faults).toEqual([]);

    expect((await page.goto(`${origin}/courses/async/no/such/page/`))?.status()).toBe(404);
    await page.locator('.brand').click();
    await expect(page).toHaveURL(`${origin}/courses/async/`);

    server.kill();
    await ended;
    await page.goto(`${origin}/courses/async/progress/`);
    await expect(page.locator('.overall .total')).toContainText('1 of 3');
  } finally {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
});
