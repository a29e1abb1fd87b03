diagnostics: [CS4014]
output: |
  Failed AnnouncesAfterTheUpload: Announced during the upload.
