# NestJS: no `content` unless a decorator gives a type, and strings that are documented as JSON.
openapi: 3.0.0
info: { title: Cats, description: '', version: '1.0', contact: {} }
paths:
  /cats:
    get:
      operationId: CatsController_findAll
      parameters: []
      responses: { '200': { description: '' } }
    post:
      operationId: CatsController_create
      parameters: []
      responses: { '201': { description: '' } }
  /cats/name:
    get:
      operationId: CatsController_getName
      parameters: []
      responses:
        '200': { description: '', content: { application/json: { schema: { type: string } } } }
        '404':
          description: ''
          content:
            application/json:
              schema:
                { type: object, required: [message], properties: { message: { type: string } } }
components: { schemas: {} }
