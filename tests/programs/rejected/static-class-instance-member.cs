Helpers.Run();
static class Helpers { public void Run() { } }
