import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { listen, siteHandler } from '../../src/cli/site-server';

const site = new Map([
  ['404.html', Buffer.from('not found')],
  ['lesson/index.html', Buffer.from('the lesson')],
]);
const server = await listen(0, siteHandler(site));
const { address, port } = server.address();

afterAll(() => server.close());

// Not fetch, which would tidy the path before sending it.
async function request(path) {
  const response = await new Promise((resolve, reject) =>
    get({ host: address, port, path }, resolve).on('error', reject),
  );
  return { status: response.statusCode, location: response.headers.location, body: await text(response) };
}

test('a page is served on loopback, at the URL that ends in a slash', async () => {
  expect(address).toBe('127.0.0.1');
  expect(await request('/lesson/')).toMatchObject({ status: 200, body: 'the lesson' });
  expect(await request('/lesson?a=1')).toMatchObject({ status: 302, location: '/lesson/?a=1' });
});

test.each([
  '/package.json',
  '/../package.json',
  '/%2e%2e/package.json',
  '/lesson/..%2f..%2fpackage.json',
  '/%',
  '//lesson',
])('%s is not found', async (path) => expect(await request(path)).toMatchObject({ status: 404, body: 'not found' }));

test('a busy port that was asked for is refused by number', async () => {
  await expect(listen(port, () => {})).rejects.toThrow(`Port ${port} is already in use.`);
});

test('with no port asked for, a busy one is passed over', async () => {
  const servers = [await listen(undefined, () => {}), await listen(undefined, () => {})];
  const [first, second] = servers.map((started) => started.address().port);
  for (const started of servers) started.close();
  expect(second).toBeGreaterThan(first);
});
