using System.Windows;

_ = Application.Current.Dispatcher.InvokeAsync(() => Console.WriteLine("Help opens"));

Console.WriteLine("Saving to disk");
Thread.Sleep(500);
Console.WriteLine("Saved; uploading");
await Task.Delay(500);
Console.WriteLine("Uploaded");
