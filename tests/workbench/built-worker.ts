/** Runs the files of the engine's worker, as a build makes them, in a Node thread. */
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { type Remote, wrap } from 'comlink';
import type { Files } from '../../src/cli/site/files';
import type { ProgressMessage, WorkProgress } from '../../src/workbench/engine/protocol';
import type { Engine } from '../../src/workbench/engine/worker';

/** Evaluating the worker's own file again gives a loader that has no parts, while the thread stays warm. */
const thread = `
const { parentPort } = require('node:worker_threads');
parentPort.on('message', async ({ port, url }) => {
  globalThis.addEventListener = port.addEventListener.bind(port);
  globalThis.postMessage = port.postMessage.bind(port);
  await import(url);
  parentPort.postMessage('started');
});`;

const startThread = (): Worker => new Worker(thread, { eval: true, execArgv: [] });

/** A thread never lets go of a module, nor so of any visit's engine. */
const visitsPerThread = 60;

const staticImport = /(?:from|import)"\.\/([^"]+)"/g;
const dynamicImport = /import\(["`]\.\/([^"`]+)["`]\)/g;

export interface Visit<Result> {
  readonly result: Result;
  readonly progress: readonly WorkProgress[];
  /** The parts fetched in each turn. */
  readonly turns: readonly (readonly string[])[];
  /** Of every file that was fetched, the worker's own included. */
  readonly gzipBytes: number;
}

export class BuiltWorker {
  readonly folder = mkdtempSync(join(tmpdir(), 'await-lab-worker-'));
  private thread = startThread();
  private readonly main: string;
  private readonly sizes = new Map<string, number>();
  private visits = 0;

  /** `files` are those of `_astro/`, by name. */
  constructor(private readonly files: Files) {
    this.main = this.fileNamed('worker');
    writeFileSync(join(this.folder, 'package.json'), '{"type":"module"}');
    for (const name of this.reachedFrom([this.main], [staticImport, dynamicImport])) {
      writeFileSync(join(this.folder, name), this.contentOf(name));
      this.sizes.set(name, gzipSync(this.contentOf(name)).length);
    }
  }

  get wholeGzipBytes(): number {
    return this.sizeOf(this.sizes.keys());
  }

  get coreGzipBytes(): number {
    return this.sizeOf(this.reachedFrom([this.main], [staticImport]));
  }

  /** Makes calls as a first visitor would, with nothing fetched yet. One visit at a time. */
  async visit<Result>(calls: (engine: Remote<Engine>) => Promise<Result>): Promise<Visit<Result>> {
    if (++this.visits % visitsPerThread === 0) {
      await this.thread.terminate();
      this.thread = startThread();
    }
    const { port1, port2 } = new MessageChannel();
    const progress: WorkProgress[] = [];
    port1.addEventListener('message', ({ data }: MessageEvent<Partial<ProgressMessage>>) => {
      if (data.progress) progress.push(data.progress);
    });
    const url = `${pathToFileURL(join(this.folder, this.main))}?${this.visits}`;
    this.thread.postMessage({ port: port2, url }, [port2 as never]);
    await once(this.thread, 'message');
    try {
      const result = await calls(wrap<Engine>(port1));
      const turns = progress.flatMap((each) => (each.kind === 'download' ? [each.parts] : []));
      const entries = [this.main, ...turns.flat().map((part) => this.fileNamed(`part-${part}`))];
      return { result, progress, turns, gzipBytes: this.sizeOf(this.reachedFrom(entries, [staticImport])) };
    } finally {
      port1.close();
    }
  }

  async close(): Promise<void> {
    await this.thread.terminate();
    rmSync(this.folder, { recursive: true });
  }

  fileNamed(stem: string): string {
    const found = [...this.files.keys()].filter((name) => name.replace(/-\w{8}\.js$/, '') === stem);
    if (found.length !== 1) throw new Error(`The build has ${found.length} files named ${stem}, not one.`);
    return found[0];
  }

  private contentOf(name: string): Buffer {
    const content = this.files.get(name);
    if (!content) throw new Error(`The build lacks ${name}, which the worker imports.`);
    return Buffer.from(content.buffer, content.byteOffset, content.length);
  }

  private reachedFrom(entries: readonly string[], imports: readonly RegExp[]): Set<string> {
    const reached = new Set(entries);
    for (const name of reached) {
      const text = this.contentOf(name).toString('latin1');
      for (const pattern of imports) for (const [, imported] of text.matchAll(pattern)) reached.add(imported);
    }
    return reached;
  }

  private sizeOf(names: Iterable<string>): number {
    return [...names].reduce((sum, name) => sum + (this.sizes.get(name) ?? 0), 0);
  }
}
