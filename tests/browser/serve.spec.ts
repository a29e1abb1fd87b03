import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printedUrl } from '../cli/printed-url';
import { expect, test } from './helpers';

test('serve shows a mistake in the page and the terminal, and reloads as the course is edited', async ({
  page,
  origins,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'await-lab serve '));
  cpSync('tests/browser/course', folder, { recursive: true });
  const lesson = join(folder, 'basics/reading/index.mdx');
  const original = readFileSync(lesson, 'utf8');
  writeFileSync(lesson, `${original}\nA Task<Report> outside backticks.\n`);
  const command = spawn(process.execPath, ['build/await-lab.js', 'serve', folder, '--port', '0']);
  let errors = '';
  command.stderr.on('data', (text) => {
    errors += text;
  });
  try {
    const url = await printedUrl(command.stdout);
    origins.push(new URL(url).origin);
    await page.goto(`${url}basics/reading/`);
    const place = `index.mdx:${original.split('\n').length + 1}:`;
    await expect(page.locator('pre')).toContainText(place);
    await expect(page.locator('pre')).toContainText('<Report>');
    expect(errors).toContain(place);

    writeFileSync(lesson, `${original}\nA sentence that is new.\n`);
    await expect(page.locator('main')).toContainText('A sentence that is new.');

    // This page is as it was, but for the other lesson's title.
    const other = join(folder, 'basics/practice/index.mdx');
    writeFileSync(other, readFileSync(other, 'utf8').replace(/^title: .*/m, 'title: Drills'));
    await expect(page.locator('.sidebar')).toContainText('Drills');
    expect((await fetch(`${url}course.yaml`)).status).toBe(404);
  } finally {
    command.kill();
    rmSync(folder, { recursive: true });
  }
});
