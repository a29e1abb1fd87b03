int count = 0;
lock (count) { count++; }
