import { awaitOptions } from '../../runtime/tasks/awaiting';
import { continuationOptions, creationOptions, taskStatus } from '../../runtime/tasks/task';
import { defineEnum, type NativeType } from '../declare';

export const tasksNamespace = 'System.Threading.Tasks';

export const taskEnums: readonly NativeType[] = [
  defineEnum(tasksNamespace, 'public enum TaskStatus', 'How far a task has got.', taskStatus),
  defineEnum(tasksNamespace, '[Flags] public enum TaskCreationOptions', 'How a task is run.', creationOptions),
  defineEnum(
    tasksNamespace,
    '[Flags] public enum TaskContinuationOptions',
    'When and how a continuation is run.',
    continuationOptions,
  ),
  defineEnum(tasksNamespace, '[Flags] public enum ConfigureAwaitOptions', 'How an await behaves.', awaitOptions),
];
