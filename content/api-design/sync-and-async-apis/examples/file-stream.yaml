output: |
  File.OpenRead: IsAsync is False
  With the option: IsAsync is True
