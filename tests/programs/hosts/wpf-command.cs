// run: {"host":"wpf"}
using System.Windows.Controls;
using System.Windows.Input;
using AwaitLab;

var save = new Button { Command = new AsyncCommand(() => Task.Delay(400)), CommandParameter = "draft" };
Simulate.Click(save);
Simulate.Click(save);
Simulate.Click(save, afterMs: 900);

class AsyncCommand(Func<Task> work) : ICommand
{
    bool isRunning;

    public event EventHandler? CanExecuteChanged;

    public bool CanExecute(object? parameter) => !isRunning;

    public async void Execute(object? parameter)
    {
        Console.WriteLine($"saving the {parameter}");
        SetRunning(true);
        await work();
        SetRunning(false);
    }

    void SetRunning(bool value) { isRunning = value; CanExecuteChanged?.Invoke(this, EventArgs.Empty); }
}
