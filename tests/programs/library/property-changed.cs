using System.ComponentModel;

var model = new Model();
((INotifyPropertyChanged)model).PropertyChanged += (_, e) => Console.WriteLine($"{e.PropertyName} is {model.Status}");
await model.LoadAsync();

class Model : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged;
    public string Status { get; private set; } = "new";

    public async Task LoadAsync()
    {
        await Task.Delay(10);
        Status = "loaded";
        PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Status)));
    }
}
