# Laravel with swagger-php: hashes for ids, `[]` for an empty object, and types that are typed by hand.
openapi: 3.0.0
info: { title: Invoices, version: '1' }
paths:
  /invoices/{id}:
    get:
      operationId: 5d41402abc4b2a76b9719d911017c592
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The invoice
          content: { application/json: { schema: { $ref: '#/components/schemas/Invoice' } } }
        '404': { description: Not found, content: [] }
  /invoices/import:
    post:
      operationId: importInvoices
      requestBody:
        content: { multipart/form-data: { schema: { type: file } } }
      responses: []
components:
  schemas:
    Invoice:
      properties:
        total: { type: number }
        remarks: { type: text }
        meta: { type: object, properties: [] }
        lines: { type: array, items: [] }
      type: object
