/** Types of the base library that only programs with windows use. */
import { defineType, member, type NativeType } from '../declare';

export const uiBaseTypes: readonly NativeType[] = [
  defineType(
    'System.ComponentModel',
    'public delegate void CancelEventHandler(object sender, CancelEventArgs e)',
    'May call something off.',
  ),
  defineType(
    'System.Threading',
    'public delegate void ThreadExceptionEventHandler(object sender, ThreadExceptionEventArgs e)',
    'Learns of an exception that a message let out.',
  ),
  defineType('System.Threading', 'public class ThreadExceptionEventArgs : EventArgs', 'The data of that event.', [
    member('public ThreadExceptionEventArgs(Exception t) { Exception = t; }', 'Makes one.'),
    member('public Exception Exception { get; }', 'What nothing caught.'),
  ]),
  defineType('System.Windows.Input', 'public interface ICommand', 'What a button does.', [
    member('bool CanExecute(object parameter)', 'Whether it can run now.'),
    member('void Execute(object parameter)', 'Runs it.'),
    member('event EventHandler CanExecuteChanged;', 'Raised when it should be asked again.'),
  ]),
];
