openapi: 3.0.3
info: { title: Split, version: '1' }
paths:
  /folders/{id}: { $ref: paths/folder.yaml }
components:
  schemas:
    Folder: { $ref: schemas/folder.yaml }
