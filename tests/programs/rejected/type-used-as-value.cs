var kind = String;
