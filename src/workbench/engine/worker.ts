import { expose } from 'comlink';
import * as marking from '../../course/gradebook/mark';
import { engine as warmEngine } from '../../course/warm-engine';

const engine = {
  ...warmEngine,
  ...marking,

  /** Takes a lock and never releases it. A worker can end without any event, but the browser then frees its locks. */
  holdLock(name: string): Promise<void> {
    return new Promise((held, refused) => {
      navigator.locks
        .request(name, () => {
          held();
          return new Promise(() => {});
        })
        .catch(refused);
    });
  },
};

export type Engine = typeof engine;

expose(engine);
