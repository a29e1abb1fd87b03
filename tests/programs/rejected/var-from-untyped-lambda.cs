var twice = n => n * 2;
