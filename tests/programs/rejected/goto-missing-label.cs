goto retry;
