import type { Assignment } from '../../../course/course';
import type { Place } from '../../progress/outline';
import type { ScormApi } from './api';
import { readSuspendData, writeSuspendData } from './suspend-data';

export interface Coursework {
  /** Every exercise's id, assigned or not. */
  readonly exercises: readonly string[];
  readonly assignments: readonly Assignment[];
}

const longestLocation = 255;

const succeeded = (answer: string | boolean): boolean => String(answer) === 'true';

/** One launch of the course by a learning system. Each change is committed at once, since a closing page may not be heard. */
export class ScormSession {
  readonly learner: string;
  readonly solved: Set<string>;
  private location: string;
  private readonly tag: string;
  /** Where the solved exercises could not all be resumed, the score that they had earned. */
  private readonly lowestScore: number;
  private readonly isScored: boolean;
  private readonly masteryScore: number;
  private readonly startedAt = Date.now();
  private isFinished = false;

  /** Undefined if the system refuses. `onReport` is told whether it took each report. */
  static start(api: ScormApi, work: Coursework, onReport: (isTaken: boolean) => void): ScormSession | undefined {
    return succeeded(api.LMSInitialize('')) ? new ScormSession(api, work, onReport) : undefined;
  }

  private constructor(
    private readonly api: ScormApi,
    private readonly work: Coursework,
    private readonly onReport: (isTaken: boolean) => void,
  ) {
    const get = (element: string): string => String(api.LMSGetValue(element) ?? '');
    const resumed = readSuspendData(work.exercises, get('cmi.suspend_data'));
    const id = get('cmi.core.student_id');
    this.tag = id ? '' : resumed.tag || crypto.getRandomValues(new Uint32Array(2)).join('');
    this.learner = id || this.tag;
    this.solved = new Set(resumed.solved);
    this.location = get('cmi.core.lesson_location');
    this.lowestScore = resumed.isWhole ? 0 : Number(get('cmi.core.score.raw')) || 0;
    this.isScored = get('cmi.core.credit') !== 'no-credit' && !/browse|review/.test(get('cmi.core.lesson_mode'));
    this.masteryScore = Number.parseFloat(get('cmi.student_data.mastery_score'));
  }

  get place(): Place | undefined {
    return this.location ? { lesson: this.location.split('/')[0], exercise: this.location } : undefined;
  }

  solve(exercise: string): void {
    if (this.solved.has(exercise) || !this.work.exercises.includes(exercise)) return;
    this.solved.add(exercise);
    this.report();
  }

  visit({ lesson, exercise }: Place): void {
    const location = (exercise ?? lesson).slice(0, longestLocation);
    if (location === this.location) return;
    this.location = location;
    this.report();
  }

  report(): void {
    if (this.isFinished) return;
    const { api, tag, solved } = this;
    const values = {
      ...(this.isScored ? this.standing() : {}),
      'cmi.suspend_data': writeSuspendData(this.work.exercises, { tag, solved }),
      'cmi.core.lesson_location': this.location,
      'cmi.core.session_time': timespan(Date.now() - this.startedAt),
      // With any other exit, a system may begin a new attempt at the next launch.
      'cmi.core.exit': 'suspend',
    };
    try {
      const answers = Object.entries(values).map(([element, value]) => api.LMSSetValue(element, value));
      this.onReport([...answers, api.LMSCommit('')].every(succeeded));
    } catch {
      this.onReport(false);
    }
  }

  finish(): void {
    if (this.isFinished) return;
    this.report();
    this.isFinished = true;
    this.api.LMSFinish('');
  }

  private standing(): Record<string, string> {
    const scored = this.work.assignments.flatMap(({ exercises }) => exercises).filter(({ points }) => points > 0);
    if (scored.length === 0) return { 'cmi.core.lesson_status': 'completed' };
    const pointsOf = (some: typeof scored): number => some.reduce((sum, { points }) => sum + points, 0);
    const earned = scored.filter(({ id }) => this.solved.has(id));
    const share = Math.round((pointsOf(earned) / pointsOf(scored)) * 10_000) / 100;
    const score = Math.max(this.lowestScore, earned.length === scored.length ? 100 : Math.min(share, 99.99));
    return {
      'cmi.core.score.min': '0',
      'cmi.core.score.max': '100',
      'cmi.core.score.raw': String(score),
      'cmi.core.lesson_status': this.statusAt(score),
    };
  }

  private statusAt(score: number): string {
    if (this.masteryScore > 0 && score >= this.masteryScore) return 'passed';
    return score === 100 ? 'completed' : 'incomplete';
  }
}

/** As HH:MM:SS, with up to four digits for the hours. */
function timespan(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
