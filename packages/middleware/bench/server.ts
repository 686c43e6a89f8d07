/* The loopback server of the speed benchmark, in a process of its own. */
import { createServer } from 'node:http'
import { bodyFor } from './responses'

const server = createServer(({ url }, response) => {
  response.writeHead(200, { 'content-type': 'application/json' }).end(bodyFor(url!))
})
server.listen(0, '127.0.0.1', () => process.send!(server.address()))
process.on('disconnect', () => process.exit())
