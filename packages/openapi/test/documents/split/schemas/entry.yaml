type: object
required: [name]
properties:
  name: { type: string }
  folder: { $ref: folder.yaml }
