openapi: 3.0.3
info: { title: Styles, version: '1' }
x-shared:
  - &done { '204': { description: Done } }
  - &text { type: string }
  - &list { type: array, items: { type: string } }
  - &size
    type: object
    required: [w]
    properties: { w: { type: integer }, h: { type: integer } }
paths:
  /query/plain:
    get:
      operationId: plainQuery
      parameters:
        - { name: q, in: query, required: true, schema: *text }
        - { name: tags, in: query, schema: *list }
        - { name: 'page[size]', in: query, schema: { type: integer, default: 20 } }
        - { name: open, in: query, schema: { type: boolean } }
      responses: *done
  /query/delimited:
    get:
      operationId: delimitedQuery
      parameters:
        - { name: comma, in: query, explode: false, schema: *list }
        - { name: space, in: query, style: spaceDelimited, schema: *list }
        - { name: pipe, in: query, style: pipeDelimited, schema: *list }
        - { name: size, in: query, explode: false, schema: *size }
        - { name: tags, in: query, schema: *list }
      responses: *done
  /query/exploded:
    get:
      operationId: explodedQuery
      parameters:
        - { name: size, in: query, required: true, schema: *size }
      responses: *done
  /query/deep:
    get:
      operationId: deepQuery
      parameters:
        - name: filter
          in: query
          required: true
          style: deepObject
          explode: true
          schema: { type: object, properties: { name: *text, size: *size, tags: *list } }
      responses: *done
  /query/mixed:
    get:
      operationId: mixedQuery
      parameters:
        - { name: size, in: query, style: deepObject, explode: true, schema: *size }
        - { name: tags, in: query, schema: *list }
      responses: *done
  /query/json:
    get:
      operationId: jsonQuery
      parameters:
        - { name: size, in: query, content: { application/json: { schema: *size } } }
        - { name: next, in: query, allowReserved: true, schema: *text }
      responses: *done
  /plain/{user-id}/files/{name}.{kind}:
    parameters:
      - { name: user-id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: plainPath
      parameters:
        - { name: name, in: path, required: true, schema: *text }
        - { name: kind, in: path, required: true, schema: *text }
      responses: *done
  /simple/{list}/{exploded}/{flag}:
    get:
      operationId: simplePath
      parameters:
        - { name: list, in: path, required: true, schema: *list }
        - { name: exploded, in: path, required: true, explode: true, schema: *size }
        - { name: flag, in: path, required: true, schema: { type: boolean } }
      responses: *done
  /pairs/{simple}/{label}/{matrix}:
    get:
      operationId: pairsInPath
      parameters:
        - { name: simple, in: path, required: true, schema: *size }
        - { name: label, in: path, required: true, style: label, schema: *size }
        - { name: matrix, in: path, required: true, style: matrix, schema: *size }
      responses: *done
  /label/{one}/{list}/{exploded}/{size}:
    get:
      operationId: labelPath
      parameters:
        - { name: one, in: path, required: true, style: label, schema: *text }
        - { name: list, in: path, required: true, style: label, schema: *list }
        - { name: exploded, in: path, required: true, style: label, explode: true, schema: *list }
        - { name: size, in: path, required: true, style: label, explode: true, schema: *size }
      responses: *done
  /matrix/{one}/{list}/{exploded}/{size}:
    get:
      operationId: matrixPath
      parameters:
        - { name: one, in: path, required: true, style: matrix, schema: *text }
        - { name: list, in: path, required: true, style: matrix, schema: *list }
        - { name: exploded, in: path, required: true, style: matrix, explode: true, schema: *list }
        - { name: size, in: path, required: true, style: matrix, explode: true, schema: *size }
      responses: *done
  /headers:
    get:
      operationId: plainHeaders
      parameters:
        - { name: X-Trace, in: header, required: true, schema: *text }
        - { name: X-Count, in: header, schema: { type: integer } }
      responses: *done
    put:
      operationId: styledHeaderValues
      parameters:
        - { name: X-List, in: header, schema: *list }
        - { name: X-Size, in: header, schema: *size }
        - { name: X-Exploded, in: header, explode: true, schema: *size }
        - { name: X-Flag, in: header, schema: { type: boolean } }
        - { name: X-Json, in: header, content: { application/json: { schema: *size } } }
      responses: *done
  /json:
    post:
      operationId: postJson
      requestBody:
        required: true
        content: { application/xml: { schema: *size }, application/json: { schema: *size } }
      responses: *done
    put:
      operationId: putJsonText
      requestBody:
        content: { application/json: { schema: { type: string, nullable: true } } }
      responses: *done
    patch:
      operationId: mergePatch
      requestBody:
        required: true
        content: { application/merge-patch+json: { schema: *size } }
      responses: *done
  /form:
    post:
      operationId: plainForm
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, required: [name], properties: { name: *text, tags: *list } }
            encoding: { tags: { style: form } }
      responses: *done
    put:
      operationId: styledForm
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, properties: { tags: *list, deep: *size, json: *size } }
            encoding:
              tags: { style: form, explode: false }
              deep: { style: deepObject, explode: true }
      responses: *done
    patch:
      operationId: deepForm
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, properties: { name: *text, size: *size, tags: *list } }
            encoding: { size: &deep { style: deepObject, explode: true }, tags: *deep }
      responses: *done
  /multipart:
    post:
      operationId: upload
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                title: *text
                file: &file { type: string, format: binary }
                extras: { type: array, items: *file }
      responses: *done
    put:
      operationId: uploadWithJson
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties: { file: *file, size: *size, typed: *size, deep: *size }
            encoding:
              typed: { contentType: application/json }
              deep: { style: deepObject, explode: true }
      responses: *done
  /raw:
    put:
      operationId: putBytes
      requestBody: { required: true, content: { application/octet-stream: { schema: *file } } }
      responses: *done
    post:
      operationId: postImage
      requestBody:
        required: true
        content: { image/png: { schema: *file }, image/jpeg: { schema: *file } }
      responses: *done
    patch:
      operationId: appendText
      requestBody: { required: true, content: { text/csv: { schema: *text } } }
      responses: *done
