get:
  operationId: getFolder
  parameters:
    - $ref: '../shared.json#/Id'
  responses:
    '200':
      description: The folder
      content: { application/json: { schema: { $ref: ../schemas/folder.yaml } } }
