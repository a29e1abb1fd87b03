class Form
{
    event EventHandler Clicked;
    event Action<string> Typed;

    Form() { Clicked += OnClick; Typed += OnTyped; }

    async void [|Save|]() => await Task.Delay(1);
    public static async void [|Load|](string name) { try { await Task.Delay(1); } catch (IOException) { } }
    void Outer() { async void [|Inner|]() => await Task.Delay(1); Inner(); }
    async void [|Tick|](object state) => await Task.Delay(1);
    Timer Start() => new Timer(Tick, null, 0, 10);

    async void OnClick(object sender, EventArgs e) => await Task.Delay(1);
    async void OnClosing(object sender, ClosingEventArgs e) => await Task.Delay(1);
    async void OnTyped(string text) => await Task.Delay(1);
    static async void FineForget(Task task) { try { await task; } catch (Exception e) { Console.WriteLine(e.Message); } }
    async Task FineTask() => await Task.Delay(1);
}

class ClosingEventArgs : EventArgs { }

class Reporter : IProgress<int>
{
    public async void Report(int value) => await Task.Delay(value);
}
