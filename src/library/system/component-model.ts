import { defineType, member, type NativeType } from '../declare';

const namespace = 'System.ComponentModel';

export const componentModelTypes: readonly NativeType[] = [
  defineType(namespace, 'public interface INotifyPropertyChanged', 'Says when one of its properties changes.', [
    member('event PropertyChangedEventHandler PropertyChanged;', 'Raised after a change.'),
  ]),
  defineType(
    namespace,
    'public delegate void PropertyChangedEventHandler(object sender, PropertyChangedEventArgs e)',
    'Learns of a change.',
  ),
  defineType(namespace, 'public class PropertyChangedEventArgs : EventArgs', 'The data of a change.', [
    member('public PropertyChangedEventArgs(string propertyName) { PropertyName = propertyName; }', 'Makes one.'),
    member('public virtual string PropertyName { get; }', 'Which property changed.'),
  ]),
];
