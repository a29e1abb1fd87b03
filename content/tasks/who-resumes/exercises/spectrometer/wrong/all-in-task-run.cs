// fails: One thread opens, uses and closes the session
public class Assay(Spectrometer spectrometer, LabServer server)
{
    public Task<int> MeasureAsync(string sample) => Task.Run(() => MeasureOnPoolAsync(sample));

    private async Task<int> MeasureOnPoolAsync(string sample)
    {
        using var session = spectrometer.Open();
        session.Load(sample);

        int wavelength = await server.GetWavelengthAsync(sample);
        session.Tune(wavelength);
        int reading = session.Read();

        await server.StoreAsync(sample, reading);
        return reading;
    }
}
