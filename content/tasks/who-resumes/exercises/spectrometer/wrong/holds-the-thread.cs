// fails: No thread is tied up while the server works
public class Assay(Spectrometer spectrometer, LabServer server)
{
    public async Task<int> MeasureAsync(string sample)
    {
        using var session = spectrometer.Open();
        session.Load(sample);

        int wavelength = server.GetWavelengthAsync(sample).Result;
        session.Tune(wavelength);
        int reading = session.Read();

        server.StoreAsync(sample, reading).Wait();
        return reading;
    }
}
