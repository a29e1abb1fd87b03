import { readFile } from 'node:fs/promises';
import type { APIRoute } from 'astro';
import { lookup } from 'mrmime';
import { pictureFile } from '../pictures';

export const GET: APIRoute = async ({ params: { owner, path = '' } }) => {
  const file = pictureFile(owner === 'built-in', path);
  if (!file) return new Response(null, { status: 404 });
  return new Response(new Uint8Array(await readFile(file)), { headers: { 'Content-Type': lookup(file) ?? '' } });
};
