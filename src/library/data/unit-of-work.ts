/** What a `DbContext` remembers, and the database behind it. */
import type { NamedType } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { ObjectValue } from '../../vm/values';
import { invalidOperation } from '../errors';
import { type Column, changedColumns, copyOf, type Key, keyOf, lacksKey, mappingOf } from './entities';

const namespace = 'Microsoft.EntityFrameworkCore';

const rowIsGone =
  'The database operation was expected to affect 1 row(s), but actually affected 0 row(s); data may have been modified ' +
  'or deleted since entities were loaded. See https://go.microsoft.com/fwlink/?LinkId=527962 for information on ' +
  'understanding and handling optimistic concurrency exceptions.';
const notSaved = 'An error occurred while saving the entity changes. See the inner exception for details.';

interface Table {
  readonly rows: Map<Key, ObjectValue>;
  lastKey: number;
}

export class Database {
  private readonly tables = new Map<NamedType, Table>();

  table(type: NamedType): Table {
    const table = this.tables.get(type) ?? { rows: new Map(), lastKey: 0 };
    this.tables.set(type, table);
    return table;
  }

  clear(): void {
    this.tables.clear();
  }
}

export interface Connection {
  readonly database: Database;
  readonly latencyMs: number;
  /** SQLite and the in-memory provider do their work inside the call, even one that ends in `Async`. */
  readonly isInProcess: boolean;
}

export type EntryState = 'added' | 'unchanged' | 'modified' | 'deleted';

interface Entry {
  readonly state: EntryState;
  /** The entity as it was read, by which its changes are found. */
  readonly original: ObjectValue;
}

/** One row's part of a save. */
export interface Change {
  readonly entity: ObjectValue;
  readonly state: Exclude<EntryState, 'unchanged'>;
  readonly values: ObjectValue;
  readonly columns: readonly Column[];
}

export class UnitOfWork extends ObjectValue {
  /** Absent until the context has been configured, which happens at its first use. */
  connection: Connection | undefined;
  isBusy = false;
  isDisposed = false;
  /** The changes that the running save has sent. */
  saving: readonly Change[] = [];
  readonly entries = new Map<ObjectValue, Entry>();
  private readonly identities = new Database();

  find(type: NamedType, key: Key): ObjectValue | undefined {
    return this.identities.table(type).rows.get(key);
  }

  mark(vm: Machine, entity: ObjectValue, wanted: EntryState): void {
    const known = this.entries.get(entity);
    const isNew = known?.state === 'added' || lacksKey(vm, entity);
    if (wanted === 'deleted' && isNew) {
      this.forget(vm, entity);
      return;
    }
    if (!lacksKey(vm, entity)) this.identify(vm, entity);
    this.entries.set(entity, { state: isNew ? 'added' : wanted, original: known?.original ?? copyOf(vm, entity) });
  }

  /** A row that the context has read before comes back as the same object, with the values that it had then. */
  resolve(vm: Machine, row: ObjectValue): ObjectValue {
    const known = this.find(row.type, keyOf(vm, row));
    if (!known) this.mark(vm, row, 'unchanged');
    return known ?? row;
  }

  *changes(vm: Machine): Routine<Change[]> {
    const changes: Change[] = [];
    for (const [entity, { state, original }] of [...this.entries]) {
      const columns =
        state === 'unchanged' ? yield* changedColumns(vm, entity, original) : mappingOf(vm, entity.type).columns;
      if (columns.length === 0) continue;
      changes.push({ entity, state: state === 'unchanged' ? 'modified' : state, values: copyOf(vm, entity), columns });
    }
    return changes;
  }

  /** All of the save happens, or none of it. */
  commit(vm: Machine, database: Database): void {
    for (const { state, values } of this.saving) {
      const exists = database.table(values.type).rows.has(keyOf(vm, values));
      if (state === 'added' && exists) throw vm.raise(`${namespace}.DbUpdateException`, notSaved);
      if (state !== 'added' && !exists) throw vm.raise(`${namespace}.DbUpdateConcurrencyException`, rowIsGone);
    }
    for (const change of this.saving) this.apply(vm, database.table(change.entity.type), change);
  }

  private apply(vm: Machine, table: Table, { entity, state, values, columns }: Change): void {
    if (state === 'deleted') {
      table.rows.delete(keyOf(vm, values));
      this.forget(vm, entity);
      return;
    }
    if (lacksKey(vm, values)) {
      const { name, type } = mappingOf(vm, entity.type).key;
      const next = table.lastKey + 1;
      for (const each of [entity, values]) vm.setField(each, name, type.keyword === 'long' ? BigInt(next) : next);
    }
    const key = keyOf(vm, values);
    if (typeof key !== 'string') table.lastKey = Math.max(table.lastKey, Number(key));
    const row = table.rows.get(key) ?? copyOf(vm, values);
    for (const { name } of columns) vm.setField(row, name, vm.getField(values, name));
    table.rows.set(key, row);
    this.identify(vm, entity);
    this.entries.set(entity, { state: 'unchanged', original: values });
  }

  private identify(vm: Machine, entity: ObjectValue): void {
    const { rows } = this.identities.table(entity.type);
    const key = keyOf(vm, entity);
    if ((rows.get(key) ?? entity) !== entity) {
      throw invalidOperation(
        vm,
        `The instance of entity type '${entity.type.definition.name}' cannot be tracked because another instance with ` +
          `the same key value for {'${mappingOf(vm, entity.type).key.name}'} is already being tracked. When attaching existing ` +
          'entities, ensure that only one entity instance with a given key value is attached. Consider using ' +
          "'DbContextOptionsBuilder.EnableSensitiveDataLogging' to see the conflicting key values.",
      );
    }
    rows.set(key, entity);
  }

  private forget(vm: Machine, entity: ObjectValue): void {
    if (this.entries.delete(entity)) this.identities.table(entity.type).rows.delete(keyOf(vm, entity));
  }
}
