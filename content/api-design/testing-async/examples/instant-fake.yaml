diagnostics: [CS4014]
output: |
  Passed AnnouncesAfterTheUpload
