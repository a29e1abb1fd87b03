using AwaitLab;
using Xunit;

public class SizerChecks
{
    static async Task Expect(int megabytes, Task<int> work, string story)
    {
        await Task.WhenAny(work, Task.Delay(10_000));
        Assert.True(work.IsCompleted, $"{story} After 10 seconds there was still no answer. If it is waiting for a slot, who has the slots, and when will they be released?");
        int actual = await work;
        Assert.True(actual == megabytes, $"{story} The answer should be {megabytes} MB, but it was {actual}.");
    }

    [Fact(DisplayName = "Measures folders that are three deep")]
    public async Task GoesDeep()
    {
        var drive = new Drive(new Folder("a", 3, 100, ["a/b"]), new Folder("a/b", 40, 100, ["a/b/c"]), new Folder("a/b/c", 200, 100, []));
        await Expect(243, new Sizer(drive).MeasureAsync("a"), "Folder a holds a/b, which holds a/b/c.");
        Assert.True(drive.Requests == 3, $"3 folders led to {drive.Requests} requests.");
    }

    [Fact(DisplayName = "Has at most two requests open, whoever is asking")]
    public async Task SharesTheLimit()
    {
        var drive = new Drive(
            new Folder("work", 5, 100, ["plans", "notes"]), new Folder("plans", 10, 500, []), new Folder("notes", 2, 300, []), new Folder("films", 900, 750, []));
        var sizer = new Sizer(drive);
        Task<int> work = sizer.MeasureAsync("work"), films = sizer.MeasureAsync("films");
        await Expect(17, work, "Two folders were measured at once. This was the first, with two subfolders.");
        await Expect(900, films, "Two folders were measured at once. This was the second.");
        Assert.True(drive.Peak <= 2, $"One Sizer measured two folders at once, and the drive had {drive.Peak} requests open.");
    }

    [Fact(DisplayName = "Keeps two requests going, with no thread tied up")]
    public async Task WastesNoSlot()
    {
        var drive = new Drive(
            new Folder("top", 1, 100, ["slow", "quick", "tiny"]), new Folder("slow", 6, 1200, []),
            new Folder("quick", 30, 450, ["inner"]), new Folder("inner", 49, 600, []), new Folder("tiny", 1, 100, []));
        await Expect(87, new Sizer(drive).MeasureAsync("top"), "The folder has three subfolders, and one of those has another.");
        Assert.True(Lab.ElapsedMs < 1700,
            $"While one subfolder takes 1200 ms, there is time to list all the others in turn. 1300 ms is enough in all, but it took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Passes on a failure, and works afterwards")]
    public async Task SurvivesFailures()
    {
        var sizer = new Sizer(new Drive(new Folder("mail", 12, 100, [])));
        foreach (string path in new[] { "mial", "male" })
        {
            Exception error = await Record.ExceptionAsync(() => sizer.MeasureAsync(path));
            Assert.True(error is HttpRequestException, $"The drive threw an HttpRequestException for {path}, but the caller got {error?.GetType().Name ?? "no exception"}.");
        }
        await Expect(12, sizer.MeasureAsync("mail"), "Two calls had failed, and then a folder that exists was measured.");
    }
}
