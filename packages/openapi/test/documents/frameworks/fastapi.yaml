# FastAPI: ids that end in the path and method, a JSON entry without a schema on every response,
# and no `type` where a Python argument has no annotation.
openapi: 3.1.0
info: { title: FastAPI, version: 0.1.0 }
x-shared:
  - &id { name: recipe_id, in: path, required: true, schema: { type: integer, title: Recipe Id } }
  - &invalid
    description: Validation Error
    content: { application/json: { schema: { $ref: '#/components/schemas/HTTPValidationError' } } }
  - &recipes
    description: Successful Response
    content:
      application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Recipe' } } }
paths:
  /recipes/:
    get:
      operationId: list_recipes_recipes__get
      tags: [recipes]
      parameters:
        - { name: x-tenant, in: header, required: true, schema: { type: string } }
        - { name: locale, in: query, required: true, schema: { type: string } }
      responses: { '200': *recipes, '422': *invalid }
  /recipes/search:
    post:
      operationId: search_recipes_recipes_search_post
      tags: [recipes]
      responses: { '200': *recipes }
  /recipes/by-slug/{slug}:
    get:
      operationId: find_by_slug_recipes_by_slug__slug__get
      parameters:
        - { name: slug, in: path, required: true, schema: { title: Slug } }
        - name: fields
          in: query
          explode: false
          schema: { type: array, items: { type: string } }
      responses: { '200': *recipes }
  /recipes/{recipe_id}/photo:
    get:
      operationId: get_photo_recipes__recipe_id__photo_get
      parameters: [*id]
      responses:
        '200':
          description: Successful Response
          content: { application/json: { schema: {} }, image/png: {} }
        '422': *invalid
    put:
      operationId: set_photo_recipes__recipe_id__photo_put
      tags: [recipes]
      parameters: [*id]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { $ref: '#/components/schemas/Body_set_photo_recipes__recipe_id__photo_put' }
      responses:
        '200': { description: Successful Response, content: { application/json: { schema: {} } } }
  /export.csv:
    get:
      operationId: export_recipes_export_csv_get
      responses:
        '200':
          description: Successful Response
          content: { application/json: { schema: {} }, text/csv: {} }
components:
  schemas:
    Body_set_photo_recipes__recipe_id__photo_put:
      type: object
      required: [photo]
      properties: { photo: { type: string, format: binary, title: Photo } }
    Recipe:
      type: object
      required: [name]
      properties:
        name: { type: string, title: Name }
        minutes: { anyOf: [{ type: integer }, { type: 'null' }], title: Minutes }
    HTTPValidationError:
      type: object
      properties: { detail: { type: array, items: { type: object } } }
