/* Sequences that have failed, as fast-check shrank them. Each is named for what must hold. */

export const sequence = (setup, ...moves) => ({
  setup: { retry: false, renewLane: 'parallel', latencies: [1], ...setup },
  moves: moves.map((move) => (typeof move === 'string' ? { name: move } : move)),
})

export const KNOWN_FAULTS = {
  'offline writes keep their order through a refresh': sequence(
    { plugins: ['auth', 'offline'], latencies: [1, 300] },
    'offline',
    { name: 'update', id: 1 },
    'expire',
    { name: 'save', concurrency: 'parallel' },
  ),
  'a watcher and a refused refresh start no storm': sequence(
    { plugins: ['watch', 'auth'], onRefusal: 'invalidate' },
    'revoke',
    'watch',
  ),
  "a token that a plugin adds keeps users' cached responses apart": sequence(
    { plugins: ['cache', 'token'] },
    { name: 'summary', concurrency: 'parallel' },
    { name: 'changeUser', how: 'by hand', moment: 15 },
    { name: 'summary', concurrency: 'parallel' },
  ),
  'a write that is made while the outbox resumes blocks none that it rebuilds': sequence(
    { plugins: ['outbox', 'offline'] },
    'offline',
    'add',
    'add',
    { name: 'reload', moment: 0 },
    { name: 'add', moment: 'in an action' },
  ),
}
