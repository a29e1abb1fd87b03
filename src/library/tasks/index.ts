import type { NativeType } from '../declare';
import { asyncEnumerableTypes } from './async-enumerable';
import { asyncMethodTypes } from './async-methods';
import { awaiterTypes } from './awaiters';
import { cancellationTypes } from './cancellation';
import { taskExtensions } from './combinators';
import { contextTypes } from './contexts';
import { taskEnums } from './enums';
import { taskExceptionTypes } from './exceptions';
import { flowTypes } from './execution-context';
import { methodBuilderTypes } from './method-builders';
import { schedulerPairTypes } from './scheduler-pair';
import { taskClasses } from './task';
import { completionSourceTypes } from './task-completion-source';
import { factoryTypes } from './task-factory';
import { taskToAsyncResultTypes } from './task-to-async-result';
import { valueTaskTypes } from './value-task';

export const tasksTypes: readonly NativeType[] = [
  ...taskClasses,
  taskExtensions,
  ...taskEnums,
  ...factoryTypes,
  ...taskToAsyncResultTypes,
  ...completionSourceTypes,
  ...valueTaskTypes,
  ...awaiterTypes,
  ...asyncMethodTypes,
  ...asyncEnumerableTypes,
  ...cancellationTypes,
  ...contextTypes,
  ...methodBuilderTypes,
  ...schedulerPairTypes,
  ...flowTypes,
  ...taskExceptionTypes,
];
