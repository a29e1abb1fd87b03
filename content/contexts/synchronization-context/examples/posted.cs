using System.Windows.Controls;

var display = new TextBlock();
SynchronizationContext ui = SynchronizationContext.Current;

Action<int> weighed = grams => ui.Post(async _ =>
{
    Console.WriteLine($"Has a context: {SynchronizationContext.Current != null}");
    await Task.Delay(200); // looks up the price
    display.Text = $"{grams} g";
    Console.WriteLine($"The display shows {display.Text}");
}, null);

await Task.Run(() => weighed(450)); // the scales raise their event
await Task.Delay(600);
