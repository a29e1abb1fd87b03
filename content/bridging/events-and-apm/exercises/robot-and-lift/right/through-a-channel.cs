using System.Threading.Channels;

public class Robot(Lift lift)
{
    public async Task SummonAsync(int floor, CancellationToken token)
    {
        var stops = Channel.CreateUnbounded<int>();
        Action<int> opened = at => stops.Writer.TryWrite(at);
        Action<Exception> broke = error => stops.Writer.TryComplete(error);
        lift.DoorsOpened += opened;
        lift.BrokeDown += broke;
        try
        {
            lift.Call(floor);
            await foreach (int at in stops.Reader.ReadAllAsync(token))
                if (at == floor) return;
        }
        finally
        {
            lift.DoorsOpened -= opened;
            lift.BrokeDown -= broke;
        }
    }
}
