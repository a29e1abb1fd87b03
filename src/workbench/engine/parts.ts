/**
 * The engine in a built site is a core and parts (see src/site/bundling/engine-parts). What a part holds is a
 * placeholder in the core. A call that touches one whose part is absent counts for nothing, whatever becomes of the
 * signal that it throws: the part is fetched, and the call is repeated on a new engine. So a result is always one that
 * the whole engine would give. In a bundle without placeholders, nothing here ever fetches.
 */
import { DownloadError } from './protocol';

/** The exports of each of the part's modules. */
type Modules = readonly Readonly<Record<string, unknown>>[];

export interface Part {
  readonly name: string;
  fetch(): Promise<{ readonly default: Modules }>;
  /** Those to fetch at the same time. */
  companions?(): readonly Part[];
}

interface Attempt {
  readonly loaded: ReadonlyMap<Part, Modules>;
  readonly missed: Set<Part>;
}

/** The call that is under way. The engine is synchronous, so there is at most one. */
let attempt: Attempt | undefined;

export function modulesOf(part: Part): Modules {
  const modules = attempt?.loaded.get(part);
  if (modules) return modules;
  attempt?.missed.add(part);
  throw new Error(`The part "${part.name}" of the engine is not loaded.`);
}

/** Acts as the real object, which it asks for only when `known` cannot answer. */
export function placeholder(real: () => object, known: object = {}): object {
  const read = (key: string | symbol): unknown => Reflect.get(Object.hasOwn(known, key) ? known : real(), key);
  const isOwn = (key: string | symbol): boolean => Object.hasOwn(known, key) || Object.hasOwn(real(), key);
  return new Proxy(
    {},
    {
      get: (_, key) => read(key),
      has: (_, key) => key in real(),
      ownKeys: () => Reflect.ownKeys(real()),
      getOwnPropertyDescriptor: (_, key) =>
        isOwn(key) ? { enumerable: true, configurable: true, get: () => read(key) } : undefined,
    },
  );
}

export class PartLoader<Engine> {
  private readonly loaded = new Map<Part, Modules>();
  private engine: Engine | undefined;

  constructor(
    private readonly createEngine: () => Engine,
    /** Told the names of the parts that are being fetched, and then that there are none. */
    private readonly onFetching: (names: readonly string[]) => void,
  ) {}

  async call<Result>(use: (engine: Engine) => Result): Promise<Result> {
    for (;;) {
      const missed = new Set<Part>();
      attempt = { loaded: this.loaded, missed };
      try {
        this.engine ??= this.createEngine();
        const result = use(this.engine);
        if (missed.size === 0) return result;
      } catch (error) {
        if (missed.size === 0) throw error;
      } finally {
        attempt = undefined;
      }
      this.engine = undefined;
      const wanted = new Set([...missed].flatMap((part) => [part, ...(part.companions?.() ?? [])]));
      const absent = [...wanted].filter((part) => !this.loaded.has(part));
      this.onFetching(absent.map(({ name }) => name));
      await Promise.all(absent.map((part) => this.load(part)));
      this.onFetching([]);
    }
  }

  private async load(part: Part): Promise<void> {
    try {
      this.loaded.set(part, (await part.fetch()).default);
    } catch (cause) {
      throw new DownloadError(`The part "${part.name}" did not load. ${cause}`);
    }
  }
}
