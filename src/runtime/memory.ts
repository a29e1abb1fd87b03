/**
 * Happens-before race detection, after FastTrack (Flanagan and Freund, 2009): synchronization carries vector clocks,
 * and each variable remembers its last write and the reads since.
 */
import type { Method } from '../compiler/symbols/method';
import { sizes } from '../vm/limits';
import type { AccessSite, MemoryObserver } from '../vm/machine';
import type { Activity } from './activity';
import type { Chooser } from './chooser';
import type { Runtime } from './runtime';
import { SideTable } from './side-table';
import { mayHideChange } from './spin-watch';
import type { AccessRecord } from './trace';
import { type ClockHolder, hasSeen, joinInto, setEpoch, type VectorClock } from './vector-clock';

/** Beyond this, an activity takes over the lane of any that has ended. That can hide a race, never invent one. */
const preferredLanes = 64;

interface Access extends AccessRecord {
  readonly lane: number;
  readonly epoch: number;
  readonly isAtomic: boolean;
}

/** What is known of one variable, field of a struct or collection. It is also the object that atomic accesses synchronize on. */
export class Shadow {
  write: Access | undefined;
  reads: Access[] = [];
  /** Of a struct, the fields that have been used by themselves, by slot. */
  parts: Map<number, Shadow> | undefined;

  constructor(
    readonly isCollection: boolean,
    /** The struct that it is a field of. */
    readonly whole: Shadow | undefined = undefined,
  ) {}

  /** What a search is told of. That takes all uses of a struct to conflict, which costs runs and loses none. */
  get root(): Shadow {
    return this.whole?.root ?? this;
  }

  /** The others that share memory with it: the structs around it, and the fields within it. */
  get overlapping(): readonly Shadow[] {
    if (!this.whole && !this.parts) return noShadows;
    const found: Shadow[] = [this];
    for (const { parts } of found) found.push(...(parts?.values() ?? []));
    for (let around = this.whole; around; around = around.whole) found.push(around);
    return found.slice(1);
  }
}

const noShadows: readonly Shadow[] = [];

interface Lane {
  /** The epoch of the last access made in it. */
  lastEpoch: number;
  /** Above every epoch that another clock may hold for it. */
  nextEpoch: number;
  isFree: boolean;
}

export class Memory implements MemoryObserver {
  private readonly variables = new SideTable<Shadow[]>();
  private readonly collections = new SideTable<Shadow>();
  private readonly released = new SideTable<VectorClock>();
  private readonly lanes: Lane[] = [];
  private readonly reported = new Set<string>();
  private isShared = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly chooser: Chooser,
  ) {}

  /** The clock for something that the current activity sets going. Nothing is watched before the first. */
  fork(): VectorClock {
    this.isShared = true;
    this.runtime.vm.observer = this;
    const clock = this.copyOf(this.runtime.scheduler.current.clock);
    this.nextEpoch();
    return clock;
  }

  acquire(object: object): void {
    const clock = this.releasedOn(object);
    if (clock) joinInto(this.runtime.scheduler.current.clock, clock);
  }

  release(object: object): void {
    if (!this.isShared) return;
    const { clock } = this.runtime.scheduler.current;
    const known = this.releasedOn(object);
    if (known) joinInto(known, clock);
    else if (known === null) (object as ClockHolder).releasedClock = this.copyOf(clock);
    else this.released.set(object, this.copyOf(clock));
    this.nextEpoch();
  }

  retire({ lane, clock }: Activity): void {
    if (lane < 0) return;
    this.lanes[lane].isFree = true;
    this.lanes[lane].nextEpoch = clock[lane] + 1;
  }

  shadowOf(owner: object, slot: number, part?: AccessSite['part']): Shadow {
    let shadows = this.variables.get(owner);
    if (!shadows) {
      shadows = [];
      this.variables.set(owner, shadows);
    }
    if (!shadows[slot]) {
      this.runtime.vm.spend(sizes.access);
      shadows[slot] = new Shadow(false);
    }
    return part ? part.reduce((whole, field) => this.partOf(whole, field), shadows[slot]) : shadows[slot];
  }

  access(owner: object, slot: number, isWrite: boolean, site: AccessSite): boolean {
    if (!site.isUserCode) return true;
    const { scheduler } = this.runtime;
    const isPoint = site.isVolatile || this.chooser.splitsAt(site.name);
    if (isPoint && !this.passPoint()) return false;
    const shadow = this.shadowOf(owner, slot, site.part);
    if (site.isVolatile) {
      this.accessAtomically(shadow, isWrite, site.name);
      return true;
    }
    if (isWrite) scheduler.noteChange();
    if (isPoint) {
      scheduler.touch(shadow.root, isWrite ? 'write' : 'read');
      scheduler.chargeFor(isWrite ? 'write' : 'read');
    }
    this.check(shadow, isWrite, false, site.name);
    // A plain read of what Interlocked published sees the object as it was when published.
    if (shadow.write?.isAtomic) this.acquire(shadow);
    for (const other of shadow.overlapping) if (other.write?.isAtomic) this.acquire(other);
    return true;
  }

  noteHidden(method?: Method): void {
    const { thread, scheduler } = this.runtime;
    if (thread.spin.isWatching && (!method || mayHideChange(method))) thread.spin.reset();
    if (method && thread.fiber?.isInitializing && isSeenByOthers(method)) scheduler.contest();
  }

  /** A volatile or interlocked access, after its scheduling point. A write may put back the value that was there. */
  accessAtomically(shadow: Shadow, isWrite: boolean, name: string, isChange = isWrite): void {
    const { scheduler } = this.runtime;
    if (isChange) scheduler.noteChange();
    scheduler.touchInPassing(shadow.root, isWrite ? 'write' : 'read');
    scheduler.chargeFor(isChange ? 'write' : 'read');
    if (!this.isShared) return;
    this.acquire(shadow);
    this.check(shadow, isWrite, true, name);
    if (isWrite) this.release(shadow);
  }

  /** The operation is atomic and cannot pause, so its scheduling point comes after it. */
  accessCollection(collection: object, isWrite: boolean, name: string): void {
    if (!this.isShared) return;
    let shadow = this.collections.get(collection);
    if (!shadow) {
      shadow = new Shadow(true);
      this.collections.set(collection, shadow);
    }
    this.check(shadow, isWrite, false, name);
    if (isWrite) this.runtime.scheduler.noteChange();
    if (!this.chooser.splitsAt(name)) return;
    this.runtime.scheduler.touch(shadow, isWrite ? 'write' : 'read');
    this.runtime.vm.interrupt();
  }

  private partOf(whole: Shadow, slot: number): Shadow {
    whole.parts ??= new Map();
    const known = whole.parts.get(slot);
    if (known) return known;
    this.runtime.vm.spend(sizes.access);
    const part = new Shadow(false, whole);
    whole.parts.set(slot, part);
    return part;
  }

  private copyOf(clock: VectorClock): VectorClock {
    if (clock.length > preferredLanes) this.runtime.vm.spend(clock.length >> 1);
    return clock.slice();
  }

  /** Null for a `ClockHolder` that has none yet. */
  private releasedOn(object: Partial<ClockHolder>): VectorClock | null | undefined {
    const own = object.releasedClock;
    return own === undefined ? this.released.get(object) : own;
  }

  private passPoint(): boolean {
    const { scheduler } = this.runtime;
    const passes = scheduler.current.isAccessGranted || scheduler.mayGoOn();
    scheduler.current.isAccessGranted = !passes;
    return passes;
  }

  private check(shadow: Shadow, isWrite: boolean, isAtomic: boolean, name: string): void {
    const { current, thread } = this.runtime.scheduler;
    if (current.lane < 0) this.takeLane(current);
    const { lane, clock } = current;
    const epoch = clock[lane];
    const { write, reads } = shadow;
    const own = isWrite ? -1 : reads.findIndex((read) => read.lane === lane);
    const previous = isWrite ? write : reads[own];
    if (previous?.lane === lane && previous.epoch === epoch && previous.isAtomic === isAtomic) return;
    // The runtime orders a static constructor before every use of its type.
    if (thread.fiber?.isInitializing) return;

    const { here: at, nowMs: ms, trace } = this.runtime;
    const access: Access = { name, isWrite, thread: thread.id, at, ms, position: trace.length, lane, epoch, isAtomic };
    this.lanes[lane].lastEpoch = epoch;
    this.compareWith(shadow, access, clock);
    for (const other of shadow.overlapping) this.compareWith(other, access, clock);
    if (isWrite ? !write : own < 0) this.runtime.vm.spend(sizes.access);
    if (!isWrite) {
      reads[own < 0 ? reads.length : own] = access;
      return;
    }
    shadow.write = access;
    if (reads.length > 0) shadow.reads = [];
  }

  private compareWith(shadow: Shadow, access: Access, clock: VectorClock): void {
    if (shadow.write) this.compare(shadow, shadow.write, access, clock);
    if (access.isWrite) for (const read of shadow.reads) this.compare(shadow, read, access, clock);
  }

  private compare({ isCollection }: Shadow, first: Access, second: Access, clock: VectorClock): void {
    if (hasSeen(clock, first.lane, first.epoch) || (first.isAtomic && second.isAtomic)) return;
    const isBenign = (first.isAtomic || second.isAtomic) && first.isWrite !== second.isWrite;
    const key = `${keyOf(first)} ${keyOf(second)} ${isBenign}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.runtime.record({ kind: 'race', first: recordOf(first), second: recordOf(second), isBenign, isCollection });
  }

  /** A lane whose accesses all happened before can be continued at no loss, which keeps clocks short. */
  private takeLane(activity: Activity): void {
    const { lanes } = this;
    const { clock } = activity;
    let lane = lanes.findIndex((other, index) => other.isFree && hasSeen(clock, index, other.lastEpoch));
    if (lane < 0 && lanes.length >= preferredLanes) lane = lanes.findIndex((other) => other.isFree);
    if (lane < 0) lane = lanes.push({ lastEpoch: 0, nextEpoch: 1, isFree: true }) - 1;
    lanes[lane].isFree = false;
    activity.lane = lane;
    setEpoch(clock, lane, lanes[lane].nextEpoch);
  }

  private nextEpoch(): void {
    const { lane, clock } = this.runtime.scheduler.current;
    if (lane >= 0) clock[lane]++;
  }
}

/** Whether a static constructor that calls this could show which thread ran it, or when. */
function isSeenByOthers({ definition }: Method): boolean {
  return definition.name !== '.ctor' && /^System\.(Console$|Threading\.)/.test(definition.owner.fullName);
}

function keyOf({ name, at, isWrite }: Access): string {
  return `${name} ${at?.line} ${isWrite}`;
}

function recordOf({ name, isWrite, thread, at, ms, position }: Access): AccessRecord {
  return { name, isWrite, thread, at, ms, position };
}
