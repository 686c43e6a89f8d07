openapi: 3.0.3
info: { title: Shop, version: '1' }
paths:
  /users:
    get:
      operationId: list-users
      summary: Lists the café's users.
      tags: [users]
      parameters:
        - { name: limit, in: query, schema: { type: integer, default: 10 } }
      responses:
        '200':
          description: Users
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/User' } }
    post:
      operationId: addUser
      tags: [users]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/User' } } }
      responses:
        '201':
          description: Added
          content: { application/json: { schema: { $ref: '#/components/schemas/User' } } }
        '202':
          description: Queued
          content: { application/json: { schema: { $ref: '#/components/schemas/Job' } } }
        '204': { description: Known already }
        '404': { description: No such team }
        4XX: { $ref: '#/components/responses/Problem' }
  /users/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    delete:
      tags: [users, billing]
      responses:
        '204': { description: Gone }
  /invoice:
    get:
      operationId: getInvoice
      tags: [billing]
      responses:
        '200':
          description: The invoice
          content: { application/pdf: { schema: { type: string, format: binary } } }
        default: { $ref: '#/components/responses/Problem' }
  /report:
    get:
      operationId: getReport
      tags: [billing]
      responses:
        '200':
          description: The report
          content: { text/csv: { schema: { type: string } } }
  /job:
    get:
      operationId: getJob
      deprecated: true
      responses:
        '200':
          description: The job
          content: { application/vnd.shop+json: { schema: { $ref: '#/components/schemas/Job' } } }
components:
  responses:
    Problem:
      description: What went wrong
      content: { application/json: { schema: { $ref: '#/components/schemas/Problem' } } }
  schemas:
    User:
      type: object
      required: [id, name, password]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        password: { type: string, writeOnly: true }
        role: { type: string, enum: [admin, guest], default: guest }
        note: { type: string, nullable: true }
    Job:
      type: object
      required: [ticket]
      properties: { ticket: { type: string } }
    Problem:
      type: object
      required: [message]
      properties: { message: { type: string } }
