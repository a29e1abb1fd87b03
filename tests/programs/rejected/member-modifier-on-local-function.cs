public static void Helper() { }
Helper();
