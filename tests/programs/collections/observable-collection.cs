using System.Collections.ObjectModel;
using System.ComponentModel;

var items = new ObservableCollection<string>(new[] { "a" });
((INotifyPropertyChanged)items).PropertyChanged += (_, e) => Console.Write(e.PropertyName + " ");
items.CollectionChanged += (_, e) => Console.WriteLine($"{e.Action} {e.NewItems?[0]} {e.NewStartingIndex} {e.OldItems?[0]} {e.OldStartingIndex}");
items.Add("b");
items[0] = "c";
items.Move(0, 1);
items.Remove("b");
items.Clear();
