// Each request runs this code. Run it and open "Server".
// Then replace the Sleep with: await Task.Delay(400);
Thread.Sleep(400); // a database call that blocks its thread
