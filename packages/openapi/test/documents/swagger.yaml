swagger: '2.0'
info: { title: Notes, version: '1' }
produces: [application/json]
parameters:
  title: { name: title, in: formData, required: true, type: string }
definitions:
  Note:
    type: object
    required: [text]
    properties:
      id: { type: integer, readOnly: true }
      text: { type: string }
      due: { type: string, x-nullable: true }
  结果«笔记»:
    type: object
    properties: { note: { $ref: '#/definitions/Note' } }
paths:
  /notes:
    get:
      operationId: listNotes
      parameters:
        - { name: csv, in: query, type: array, items: { type: string } }
        - { name: multi, in: query, type: array, collectionFormat: multi, items: { type: string } }
        - { name: tsv, in: query, type: array, collectionFormat: tsv, items: { type: string } }
      responses:
        200: { description: Notes, schema: { type: array, items: { $ref: '#/definitions/Note' } } }
    post:
      operationId: addNote
      consumes: [application/x-www-form-urlencoded]
      parameters:
        - $ref: '#/parameters/title'
        - name: tags
          in: formData
          type: array
          collectionFormat: csv
          items: { type: string, enum: [a, b] }
      responses:
        201: { description: The note, schema: { $ref: '#/definitions/Note' } }
  /notes/{id}:
    parameters:
      - { name: id, in: path, required: true, type: integer }
      - { name: note, in: body, required: true, schema: { $ref: '#/definitions/Note' } }
    put:
      operationId: replaceNote
      consumes: [application/json]
      responses:
        204: { description: Done }
  /scans:
    post:
      operationId: addScan
      consumes: [multipart/form-data]
      produces: [application/pdf]
      parameters:
        - $ref: '#/parameters/title'
        - { name: scan, in: formData, required: true, type: file }
      responses:
        200:
          { description: The scan, schema: { type: file }, examples: { application/pdf: '%PDF' } }
