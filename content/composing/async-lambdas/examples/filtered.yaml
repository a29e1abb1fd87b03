output: |
  To upload: harbour.jpg
