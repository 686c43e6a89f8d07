# Django REST Framework with drf-spectacular: every body may be JSON, a form or multipart.
openapi: 3.0.3
info: { title: '', version: 0.0.0 }
x-shared:
  - &task
    description: ''
    content: { application/json: { schema: { $ref: '#/components/schemas/Task' } } }
  - &fields { schema: { $ref: '#/components/schemas/PatchedTaskRequest' } }
  - &body
    content:
      application/json: *fields
      application/x-www-form-urlencoded: *fields
      multipart/form-data: *fields
paths:
  /tasks/:
    post:
      operationId: tasks_create
      requestBody: *body
      responses: { '201': *task }
  /tasks/{id}/:
    parameters:
      - { in: path, name: id, required: true, schema: { type: integer } }
    patch:
      operationId: tasks_partial_update
      requestBody: *body
      responses: { '200': *task }
    delete:
      operationId: tasks_destroy
      responses: { '204': { description: No response body } }
components:
  schemas:
    NullEnum: { enum: [null] }
    PriorityEnum: { type: string, enum: [low, high] }
    PatchedTaskRequest:
      type: object
      properties:
        title: { type: string, minLength: 1 }
        due: { type: string, format: date, nullable: true }
        labels: { type: array, items: { type: integer } }
        attachment: { type: string, format: binary, nullable: true }
    Task:
      type: object
      required: [id]
      properties:
        id: { type: integer, readOnly: true }
        priority:
          nullable: true
          oneOf:
            - $ref: '#/components/schemas/PriorityEnum'
            - $ref: '#/components/schemas/NullEnum'
