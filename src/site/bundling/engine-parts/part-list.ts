/** Any choice here gives the same results. It decides only how much a program downloads, and in how many turns. */

const within = (folder: string, names: string): string[] => names.split(' ').map((name) => `${folder}/${name}.ts`);

/** The modules of each part, from src/. All else is the core. */
export const moduleParts: Readonly<Record<string, readonly string[]>> = {
  editor: within('engine', 'advice language'),
  stepping: within('engine', 'stepping'),
  timeline: within('engine', 'timeline'),
  views: within('engine/views', 'host-views hosts outcomes portability'),

  warnings: within('compiler/diagnostics/catalogue', 'async flow'),
  errors: within('compiler/diagnostics/catalogue', 'calls conversions declarations names objects statements syntax'),

  // A call of any query operator looks at all of these.
  linq: [
    ...within('library/linq', 'async-buffered async-enumerable enumerable grouping ordering parallel-query sequences'),
    ...within('library/data', 'queries'),
  ],
  database: within('library/data', 'db-context options'),
  streams: within('library/io', 'memory-stream readers stream writers'),
  files: within('library/io', 'binary disk file file-stream paths'),
  http: within('library/net', 'index'),
  json: within('library/json', 'index'),
  regex: within('library/regex', 'index'),
  dataflow: within('library/dataflow', 'index'),
  immutable: within('library/immutable', 'index'),
  desktop: [
    ...within('library/hosts', 'base-types contexts seams/ui widget'),
    ...within('library/hosts/wpf', 'controls dispatcher elements windows'),
    ...within('library/hosts/forms', 'control controls form'),
  ],
  unity: [...within('library/hosts/unity', 'objects scripts'), ...within('library/hosts/seams', 'game')],
  web: within('library/hosts/web', 'controllers http-context'),
  dates: within('library/system/time', 'date-only date-time date-time-offset'),
  spans: within('library/collections', 'memory'),
  wrappers: within('library/collections', 'wrappers'),
  encoding: within('library/text', 'encoding'),
  'task-factory': within('library/tasks', 'task-factory task-to-async-result'),
  'execution-context': within('library/tasks', 'execution-context'),
  timers: within('library/threading', 'event-timer periodic-timer timer'),
  'wait-handles': within('library/threading', 'slim-events wait-handles'),
  'test-runner': within('library/testing', 'test-runner'),
  dictionary: within('library/collections', 'dictionary'),
  queues: [...within('library/collections', 'queue-and-stack'), ...within('library/threading', 'concurrent-stores')],
  'thread-pool': within('library/threading', 'thread-pool'),
  'string-builder': within('library/text', 'string-builder'),
  ranges: within('library/system', 'ranges'),
  math: within('library/system/numbers', 'math'),
  environment: within('library/system', 'environment time/time-provider'),
  channels: within('library/threading', 'channels'),
  random: within('library/system', 'guid random'),
  hashing: within('library/system', 'hashing'),
  system: [
    ...within('library/system', 'app-domain debug garbage hash-code version weak-references'),
    ...within('library/system/numbers', 'big-integer bit-converter convert vectors'),
  ],
  collections: within(
    'library/collections',
    'array-list array-pool hash-set hashtable linked-list observable priority-queue sorted untyped-lines',
  ),
  parallel: within('library/threading', 'parallel parallel-loop'),
  'blocking-collection': within('library/threading', 'blocking-collection'),
  concurrent: within('library/threading', 'concurrent-dictionary lazy'),
  'background-worker': within('library/threading', 'async-operation background-worker'),
  threading: [
    ...within('library/threading', 'barrier old-reader-writer-lock reader-writer-lock spinning'),
    ...within('library/tasks', 'scheduler-pair'),
  ],
  'method-builders': within('library/tasks', 'method-builders'),
};

/** The parts that are fetched along with one, because what uses it would soon ask for them one after another. */
export const companions: Readonly<Record<string, readonly string[]>> = {
  streams: ['encoding', 'spans'],
  files: ['streams', 'encoding', 'spans'],
  linq: ['math', 'spans', 'wrappers'],
  database: ['linq', 'math', 'spans', 'wrappers'],
};

/** The real types whose members the core knows, because a call of an extension method on them asks. */
export const coreRealTypes =
  /^System\.(Object|Array|String|ValueType|Enum|Exception|(Multicast)?Delegate|(Func|Action)(`\d)?|ICloneable|Runtime\.Serialization\.ISerializable|I(Async)?Disposable|Collections\.(I\w+|(Generic|Concurrent|ObjectModel)\..*)|Linq\.I.*|Threading\.Tasks\.(Value)?Task(`1)?)$/;
