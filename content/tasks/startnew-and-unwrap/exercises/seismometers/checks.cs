using AwaitLab;
using Xunit;

public class ObservatoryChecks
{
    [Fact(DisplayName = "Recording takes no thread from the pool or the caller")]
    public async Task RecordsOnItsOwnThread()
    {
        Thread caller = Thread.CurrentThread;
        var observatory = new Observatory(new Catalogue());
        Station[] stations = [new() { Name = "Ridge", WakeMs = 0, QuietMs = 800 }, new() { Name = "Quarry", WakeMs = 130, QuietMs = 790 }];
        await Task.WhenAll(observatory.WatchAsync(stations[0]), observatory.WatchAsync(stations[1]));
        await Lab.WhenIdle();
        foreach (Station station in stations)
        {
            Assert.True(station.RecordedOn != null, $"{station.Name} never recorded anything.");
            Assert.True(!station.WasOnPool, $"{station.Name} took {station.WakeMs} ms to wake, and its Record then blocked a pool thread for {station.QuietMs} ms.");
            Assert.True(station.RecordedOn != caller, $"{station.Name} woke at once, and its Record then blocked the thread that had called WatchAsync.");
            Assert.True(station.BeganMs < 550, $"{station.Name} was awake at {station.WakeMs} ms, but began to record only at {station.BeganMs} ms.");
        }
    }

    [Fact(DisplayName = "The task ends with the trace filed, or with the station's error")]
    public async Task CoversTheWholeJob()
    {
        foreach (string name in new[] { "Lakeside", "Old Mine" })
        {
            var catalogue = new Catalogue { FileMs = 300 };
            await new Observatory(catalogue).WatchAsync(new Station { Name = name, QuietMs = 120 });
            Assert.True(catalogue.Contents() == $"tremor at {name}",
                $"When the task finished, the catalogue should have held [tremor at {name}]. It held [{catalogue.Contents()}].");
        }

        Exception error = await Record.ExceptionAsync(() => new Observatory(new Catalogue()).WatchAsync(new Station { IsCutOff = true, QuietMs = 120 }));
        Assert.True(error is IOException, $"Record threw an IOException, but awaiting WatchAsync threw {error?.GetType().Name ?? "nothing"}.");
    }

    [Fact(DisplayName = "Waking and filing hold no thread")]
    public async Task HoldsNoOtherThread()
    {
        await new Observatory(new Catalogue { FileMs = 600 }).WatchAsync(new Station { WakeMs = 700, QuietMs = 10 });
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 250,
            $"The recording took 10 ms, but threads were held for {Lab.ThreadTimeMs} ms. The rest went on waits that could have been awaited.");
    }
}
