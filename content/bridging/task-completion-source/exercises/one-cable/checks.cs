using AwaitLab;
using Xunit;

public class InverterChecks
{
    static string State(Task<string> task) =>
        !task.IsCompleted ? "was still waiting"
        : task.IsCanceled ? "was cancelled"
        : task.IsFaulted ? $"got {task.Exception.InnerException.GetType().Name} (\"{task.Exception.InnerException.Message}\")"
        : $"got \"{task.Result}\"";

    static Task<string> Ask(Inverter inverter, string question) => Task.Run(() => inverter.AskAsync(question));

    static void Expect(Task<string> answer, string question, string reply) =>
        Assert.True(answer.IsCompletedSuccessfully && answer.Result == reply,
            $"The inverter answered \"{question}\" with \"{reply}\", but its caller {State(answer)}.");

    [Fact(DisplayName = "Each caller gets its own reply as soon as it arrives")]
    public async Task Matches()
    {
        var link = new SerialLink();
        var inverter = new Inverter(link);
        Task<string> voltage = inverter.AskAsync("voltage");
        Task<string> power = Ask(inverter, "power"), heat = Ask(inverter, "temperature");
        await Task.Delay(203);
        Assert.True(link.Asked == 3, $"Three questions were asked at once, but only {link.Asked} had been sent 200 ms later.");
        int from = Lab.ElapsedMs;
        await Lab.WhenIdle();
        Assert.True(Lab.ElapsedMs - from < 5000, "While the inverter was silent, a timer kept your code busy. Let the reply end the wait.");
        foreach (var (answer, question, reply) in new[] { (power, "power", "3.1 kW"), (voltage, "voltage", "228 V"), (heat, "temperature", "39 C") })
        {
            link.Reply(question, reply);
            await Task.Delay(157);
            Expect(answer, question, reply);
        }
        Assert.True(Lab.ThreadTimeMs < 300, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait for replies.");
    }

    [Fact(DisplayName = "Copes with instant, repeated and stray replies")]
    public async Task OddReplies()
    {
        var link = new SerialLink();
        var inverter = new Inverter(link);
        Task<string> serial = Ask(inverter, "serial");
        await Task.Delay(157);
        Assert.True(serial.IsCompletedSuccessfully && serial.Result == "SN-5521",
            $"The inverter answered \"serial\" before Send had returned, and its caller {State(serial)}.");
        Task<string> power = Ask(inverter, "power");
        await Task.Delay(157);
        foreach (var (question, what) in new[] { ("serial", "repeated an old reply"), ("nobody's", "sent an id that nobody had asked about") })
        {
            Exception thrown = Record.Exception(() => link.Reply(question, "SN-5521"));
            Assert.True(thrown == null, $"The inverter {what}, and your callback threw {thrown?.GetType().Name} into the driver.");
        }
        link.Reply("power", "0.4 kW");
        await Task.Delay(157);
        Expect(power, "power", "0.4 kW");
    }

    [Fact(DisplayName = "A closed link leaves nobody waiting")]
    public async Task Closes()
    {
        var link = new SerialLink();
        var inverter = new Inverter(link);
        Task<string> first = Ask(inverter, "voltage");
        await Task.Delay(157);
        Task<string> second = Ask(inverter, "current");
        await Task.Delay(157);
        Task<string> during = Ask(inverter, "power");
        link.Unplug();
        await Task.Delay(157);
        Task<string> after = Ask(inverter, "temperature");
        await Task.Delay(157);
        var cases = new[] { (first, "before"), (second, "before"), (after, "after"), (during, "on another thread just as") };
        foreach (var (answer, _) in cases) _ = answer.Exception;
        foreach (var (answer, when) in cases)
            Assert.True(answer.Exception?.InnerException is IOException { Message: "cable unplugged" },
                $"A question was asked {when} the cable was pulled. Its caller should get the link's IOException, but {State(answer)}.");
    }
}
