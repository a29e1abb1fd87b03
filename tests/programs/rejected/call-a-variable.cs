int count = 1;
count();
