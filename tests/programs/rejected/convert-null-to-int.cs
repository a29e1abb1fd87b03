int count = null;
