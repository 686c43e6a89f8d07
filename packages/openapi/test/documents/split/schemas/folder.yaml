type: object
properties:
  entries: { type: array, items: { $ref: entry.yaml } }
