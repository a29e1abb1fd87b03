// run: {"host":"wpf"}
using System.Windows;
using System.Windows.Controls;
using AwaitLab;

var behind = new Button();
behind.Click += (_, _) => Console.WriteLine("the main window's button");
new Window { Content = behind }.Show();
var ok = new Button();
var dialog = new Window { Content = ok };
ok.Click += (_, _) => dialog.DialogResult = true;

async void Meanwhile() { await Task.Yield(); Console.WriteLine("a continuation runs behind the dialog"); }
Meanwhile();
Simulate.Click(behind);
Simulate.Click(ok, afterMs: 200);
Console.WriteLine(dialog.ShowDialog());
Console.WriteLine(new Window().ShowDialog());
Simulate.Click(ok);
Simulate.Click(behind);
