# springdoc: `*/*` for every media type, and `default` as the only response of a functional route.
openapi: 3.0.1
info: { title: OpenAPI definition, version: v0 }
paths:
  /posts/latest:
    get:
      operationId: getLatestPost
      responses:
        default:
          description: default response
          content: { '*/*': { schema: { $ref: '#/components/schemas/Post' } } }
  /posts/token:
    get:
      operationId: getToken
      responses:
        '200': { description: OK, content: { '*/*': { schema: { type: string } } } }
  /posts/import:
    post:
      operationId: importPosts
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                archive: { type: string, format: binary }
                picture: { type: string, format: binary }
                mapping: { type: string }
                note: { type: string }
                options: {}
            encoding:
              archive: { contentType: application/zip }
              picture: { contentType: 'image/png, image/jpeg' }
              mapping: { contentType: text/csv }
              note: { contentType: text/plain }
              options: { contentType: application/json }
      responses: { '200': { description: OK } }
components:
  schemas:
    Post: { type: object, properties: { title: { type: string } } }
