using System.Windows.Controls;

var display = new TextBlock();

Action<int> weighed = async grams =>
{
    Console.WriteLine($"Has a context: {SynchronizationContext.Current != null}");
    await Task.Delay(200); // looks up the price
    display.Text = $"{grams} g";
    Console.WriteLine($"The display shows {display.Text}");
};

await Task.Run(() => weighed(450)); // the scales raise their event
await Task.Delay(600);
