import { defineEnum, defineType, hidden, member, type NativeType } from '../declare';

const specialized = 'System.Collections.Specialized';
const action = 'NotifyCollectionChangedAction';
const change = 'NotifyCollectionChangedEventArgs';

export const observableTypes: readonly NativeType[] = [
  defineEnum(specialized, `public enum ${action}`, 'How a collection changed.', {
    Add: 0,
    Remove: 1,
    Replace: 2,
    Move: 3,
    Reset: 4,
  }),
  defineType(
    specialized,
    `public delegate void NotifyCollectionChangedEventHandler(object sender, ${change} e)`,
    'Handles a change.',
  ),
  defineType(specialized, 'public interface INotifyCollectionChanged', 'A collection that announces its changes.', [
    member('event NotifyCollectionChangedEventHandler CollectionChanged', 'Raised after each change.'),
  ]),
  defineType(specialized, `public class ${change} : EventArgs`, 'Describes a change to a collection.', [
    hidden(`internal ${change}(${action} action, object newItem, int newIndex, object oldItem, int oldIndex) {
      Action = action;
      NewStartingIndex = newIndex;
      OldStartingIndex = oldIndex;
      if (newIndex >= 0) NewItems = new ReadOnlyCollection<object>(new[] { newItem });
      if (oldIndex >= 0) OldItems = new ReadOnlyCollection<object>(new[] { oldItem });
    }`),
    member(`public ${action} Action { get; }`, 'What kind of change it was.'),
    member('public IList NewItems { get; }', 'What came in, or null.'),
    member('public IList OldItems { get; }', 'What went out, or null.'),
    member('public int NewStartingIndex { get; }', 'Where it came in, or -1.'),
    member('public int OldStartingIndex { get; }', 'Where it went out, or -1.'),
  ]),
  defineType(
    'System.Collections.ObjectModel',
    'public class ObservableCollection<T> : Collection<T>, INotifyCollectionChanged, INotifyPropertyChanged',
    'A list that announces its changes, on the thread that makes them.',
    [
      member('public ObservableCollection() { }', 'Makes an empty collection.'),
      member(
        'public ObservableCollection(IEnumerable<T> collection) : base(new List<T>(collection)) { }',
        'Makes one of the given items.',
      ),
      member('public event NotifyCollectionChangedEventHandler CollectionChanged', 'Raised after each change.'),
      hidden('private PropertyChangedEventHandler _propertyChanged'),
      hidden(
        'event PropertyChangedEventHandler INotifyPropertyChanged.PropertyChanged { add => _propertyChanged += value; remove => _propertyChanged -= value; }',
      ),
      member(
        `protected virtual void OnCollectionChanged(${change} e) => CollectionChanged?.Invoke(this, e);`,
        'Raises the event.',
      ),
      hidden(`private void Announce(${action} action, object newItem, int newIndex, object oldItem, int oldIndex) {
        if (newIndex < 0 || oldIndex < 0) _propertyChanged?.Invoke(this, new PropertyChangedEventArgs("Count"));
        _propertyChanged?.Invoke(this, new PropertyChangedEventArgs("Item[]"));
        OnCollectionChanged(new ${change}(action, newItem, newIndex, oldItem, oldIndex));
      }`),
      ...[
        ['InsertItem(int index, T item)', 'base.InsertItem(index, item);', 'Add, item, index, null, -1'],
        ['RemoveItem(int index)', 'T old = this[index]; base.RemoveItem(index);', 'Remove, null, -1, old, index'],
        [
          'SetItem(int index, T item)',
          'T old = this[index]; base.SetItem(index, item);',
          'Replace, item, index, old, index',
        ],
        ['ClearItems()', 'base.ClearItems();', 'Reset, null, -1, null, -1'],
      ].map(([head, body, announcement]) =>
        member(
          `protected override void ${head} { ${body} Announce(${action}.${announcement}); }`,
          'Makes the change and announces it.',
        ),
      ),
      member(
        `public void Move(int oldIndex, int newIndex) {
          T item = this[oldIndex];
          Items.RemoveAt(oldIndex);
          Items.Insert(newIndex, item);
          Announce(${action}.Move, item, newIndex, item, oldIndex);
        }`,
        'Moves an item.',
      ),
    ],
  ),
];
