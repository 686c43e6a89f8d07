# Swashbuckle: no ids, every class closed (even an empty base class), and no `content` for IActionResult.
openapi: 3.0.1
info: { title: Movies, version: v1 }
paths:
  /api/movies:
    get:
      parameters:
        - { name: x-api-key, in: header, required: true, schema: { type: string } }
        - { name: apikey, in: query, required: true, schema: { type: string } }
      responses: { '200': { description: Success } }
components:
  securitySchemes:
    header: { type: apiKey, in: header, name: X-Api-Key }
    query: { type: apiKey, in: query, name: apikey }
  schemas:
    Entity: { type: object, additionalProperties: false }
    Media:
      type: object
      allOf: [{ $ref: '#/components/schemas/Entity' }]
      additionalProperties: false
    Movie:
      allOf:
        - $ref: '#/components/schemas/Media'
        - type: object
          properties: { title: { type: string, nullable: true } }
          additionalProperties: false
    Show:
      type: object
      allOf: [{ $ref: '#/components/schemas/Entity' }]
      properties: { seasons: { type: integer, format: int32 } }
      additionalProperties: false
    Pause: { type: object, additionalProperties: false }
    Command:
      oneOf: [{ $ref: '#/components/schemas/Pause' }, { $ref: '#/components/schemas/Show' }]
      discriminator: { propertyName: $type }
