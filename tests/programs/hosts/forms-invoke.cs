// run: {"host":"winforms"}
using System.Windows.Forms;

var form = new Form();
var label = new Label { Name = "status", Text = "idle" };
form.Controls.Add(label);
Application.ThreadException += (_, e) => Console.WriteLine($"ThreadException: {e.Exception.Message}");
void SetText(string text)
{
    if (label.InvokeRequired) label.Invoke(new Action<string>(SetText), text);
    else label.Text = text;
}

await Task.Run(async () =>
{
    Console.WriteLine($"reading is allowed: {label.Text}");
    try { label.Text = "x"; } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    SetText("set");
    form.Invoke((MethodInvoker)delegate { Console.WriteLine(label.Text); });
    form.Invoke(new EventHandler((sender, _) => Console.WriteLine(sender == form)));
    Console.WriteLine(form.EndInvoke(form.BeginInvoke(new Func<int>(() => 5))));
    try { form.Invoke(() => int.Parse("x")); } catch (FormatException) { Console.WriteLine("Invoke throws to its caller"); }
    form.BeginInvoke(() => throw new FormatException("BeginInvoke"));
    Console.WriteLine(await form.InvokeAsync(async token => { await Task.Delay(20, token); return label.InvokeRequired; }));
});
try { new ProgressBar().Value = 101; } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.ParamName); }
form.Show();
form.Close();
await Task.Run(() =>
{
    try { label.Invoke(() => { }); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
});
