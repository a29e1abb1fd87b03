public sealed class SerialLink
{
    // Both actions can be called on any thread. After closed, there are no more replies.
    public void Open(Action<int, string> replied, Action<IOException> closed)
    {
        lock (gate) (this.replied, this.closed) = (replied, closed);
    }

    // Safe to call from any thread. On a closed link, the question is silently lost.
    public void Send(int id, string question)
    {
        lock (gate)
        {
            if (!isOpen) return;
            ids[question] = id;
        }
        if (question == "serial") Reply(question, "SN-5521"); // it knows this by heart
    }

    readonly object gate = new();
    readonly Dictionary<string, int> ids = new();
    Action<int, string> replied;
    Action<IOException> closed;
    bool isOpen = true;

    internal int Asked { get { lock (gate) return ids.Count; } }

    internal void Reply(string question, string reply)
    {
        int id;
        lock (gate) id = ids.GetValueOrDefault(question, -77);
        replied?.Invoke(id, reply);
    }

    internal void Unplug()
    {
        lock (gate) isOpen = false;
        closed?.Invoke(new IOException("cable unplugged"));
    }
}

static class Demo
{
    static async Task Main()
    {
        var link = new SerialLink();
        var inverter = new Inverter(link);
        string[] questions = ["serial", "temperature", "power", "voltage"];
        Task<string>[] answers = questions.Select(inverter.AskAsync).ToArray();
        await Task.Delay(200);
        link.Reply("temperature", "41 C");
        link.Reply("voltage", "230 V");
        await Task.Delay(200);
        link.Unplug();
        await Task.Delay(200);
        foreach (var (question, answer) in questions.Zip(answers))
            Console.WriteLine($"{question}: " + (!answer.IsCompleted ? "still waiting"
                : answer.Exception?.InnerException.Message ?? answer.Result));
    }
}
