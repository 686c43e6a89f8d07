# swaggo: Swagger 2.0, Go's package names in schema names, and `allOf` to fill in an envelope.
swagger: '2.0'
info: { title: Bottles, version: '1.0', contact: {} }
basePath: /api/v1
securityDefinitions:
  ApiKeyAuth: { type: apiKey, in: header, name: X-Token }
paths:
  /bottles:
    get:
      produces: [application/json]
      security: [{ ApiKeyAuth: [] }]
      parameters:
        - { name: X-Token, in: header, required: true, type: string }
        - { name: ids, in: query, type: array, collectionFormat: csv, items: { type: integer } }
      responses:
        '200':
          description: OK
          schema:
            allOf:
              - $ref: '#/definitions/web.Envelope'
              - type: object
                properties: { data: { type: array, items: { $ref: '#/definitions/model.Bottle' } } }
  /ping:
    get:
      produces: [application/json]
      responses: { '200': { description: pong, schema: { type: string } } }
definitions:
  model.Bottle: { type: object, properties: { name: { type: string } } }
  web.Envelope: { type: object, properties: { code: { type: integer }, data: {} } }
