/* End to end: a real Fastify server emits its document, and the generated creators call it. */
import multipart from '@fastify/multipart'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import { expect, onTestFinished, test } from 'vitest'
import { connect } from '../support/client'
import { generate } from '../support/project'
import { PRELUDE } from '../support/type-assertions'

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const params = object({ id: { type: 'integer' } })
const binary = { type: 'string', format: 'binary' }

async function startFastify() {
  const app = Fastify({ forceCloseConnections: true })
  onTestFinished(() => app.close())
  await app.register(multipart)
  await app.register(swagger, {
    openapi: { info: { title: 'Albums', version: '1' } },
    refResolver: { buildLocalReference: ({ $id }) => $id },
  })
  app.addSchema({ $id: 'Album', ...object({ id: { type: 'integer' }, title: { type: 'string' } }) })
  app.addSchema({ $id: 'Problem', ...object({ message: { type: 'string' } }) })
  const [albums, covers] = [[], []]

  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger())
  app.post('/albums', {
    schema: {
      operationId: 'addAlbum',
      body: object({ title: { type: 'string', minLength: 1 } }),
      response: { 201: { $ref: 'Album#' }, 400: { $ref: 'Problem#' } },
    },
    handler({ body }, response) {
      albums.push({ ...body, id: albums.length })
      return response.code(201).send(albums.at(-1))
    },
  })
  app.get('/albums/:id/title', {
    schema: { operationId: 'getTitle', params, response: { 200: { type: 'string' } } },
    handler: ({ params }) => albums[params.id].title,
  })
  app.put('/albums/:id/cover', {
    schema: {
      operationId: 'setCover',
      params,
      consumes: ['multipart/form-data'],
      body: object({ cover: binary }),
    },
    // The handler reads the parts as a stream, so there is no body to validate.
    validatorCompiler: () => () => true,
    async handler(request) {
      const part = await request.file()
      covers[request.params.id] = await part.toBuffer()
      return { field: part.fieldname, name: part.filename }
    },
  })
  app.get('/albums/:id/cover', {
    schema: {
      operationId: 'getCover',
      params,
      response: {
        200: { content: { 'image/png': { schema: binary } } },
        404: { $ref: 'Problem#' },
      },
    },
    handler: ({ params: { id } }, response) =>
      covers[id]
        ? response.type('image/png').send(covers[id])
        : response.code(404).send({ message: 'No cover' }),
  })
  return app.listen({ host: '127.0.0.1', port: 0 })
}

test('JSON, a string, an upload, a download and errors', async () => {
  const url = await startFastify()
  const { load, compile, warnings } = await generate(`${url}/openapi.json`)
  const usage = `
    same<api.AddAlbumData, { id: number; title: string }>(true)
    same<api.SetCoverArg['body'], { cover: Blob }>(true)
    same<api.GetCoverData, Blob>(true)
    same<api.GetCoverError, { message: string }>(true)`
  expect([...warnings, ...compile(PRELUDE + usage)]).toEqual([])

  const [api, dispatch] = [await load(), connect(url)]
  const send = (action) => dispatch(action).unwrap()
  const path = { id: 0 }
  expect(await send(api.addAlbum({ body: { title: '1989' } }))).toEqual({ id: 0, title: '1989' })
  expect(await send(api.getTitle({ path }))).toBe('1989')

  await expect(send(api.addAlbum({ body: { title: '' } }))).rejects.toMatchObject({
    status: 400,
    body: { message: expect.stringContaining('body/title') },
  })
  await expect(send(api.getCover({ path }))).rejects.toMatchObject({
    status: 404,
    body: { message: 'No cover' },
  })

  const bytes = new Uint8Array([137, 80, 0, 255])
  const cover = new File([bytes], 'front.png', { type: 'image/png' })
  expect(await send(api.setCover({ path, body: { cover } }))).toEqual({
    field: 'cover',
    name: 'front.png',
  })
  const download = await send(api.getCover({ path }))
  expect([download.type, new Uint8Array(await download.arrayBuffer())]).toEqual([
    'image/png',
    bytes,
  ])
})
