// on wpf
// ui-freeze contexts/result-deadlock
Console.WriteLine(LoadAsync().Wait(2000)); // <-
async Task LoadAsync() => await Task.Delay(10); // <-
