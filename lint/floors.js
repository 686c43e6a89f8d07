/* Imports in the middleware point one way: each folder may use only those that are listed for it. */
const CORE = ['values', 'http', 'actions', 'checks', 'engine']
const ENTRIES = ['react', 'stream', 'outbox', 'devtools', 'inspector']
const FOLDERS = [...CORE, 'plugins', 'state', ...ENTRIES]

const MAY_USE = {
  values: [],
  http: ['values'],
  actions: ['values', 'http', 'checks'],
  checks: ['values', 'http', 'actions'],
  engine: CORE,
  plugins: CORE,
  state: [...CORE, 'plugins'],
  stream: CORE,
  outbox: CORE,
  devtools: CORE,
  react: [...CORE, 'plugins', 'state'],
  inspector: [...CORE, 'devtools'],
}

/** All that the floors above the engine may know of it: the plugin interface and its vocabulary. */
const PLUGIN_INTERFACE = ['plugin', 'places', 'commands', 'tags', 'timers']
const PLUGINS = ['auth', 'cache', 'offline', 'progress', 'watch']

const upTo = (names) => `^(\\.\\./)+(${names.join('|')})(/|$)`

function patternsFor(folder) {
  const allowed = [folder, ...MAY_USE[folder]]
  const patterns = [
    {
      regex: upTo(FOLDERS.filter((other) => !allowed.includes(other))),
      message: `${folder}/ may use only ${allowed.join('/, ')}/.`,
    },
    {
      regex: `/engine/(?!(${PLUGIN_INTERFACE.join('|')})$)`,
      message: 'Outside the engine, use only the plugin interface.',
    },
  ]
  if (folder === 'plugins') {
    patterns.push({ regex: upTo(PLUGINS), message: 'Plugins agree through the interface alone.' })
  }
  if (!ENTRIES.includes(folder)) {
    patterns.push({
      regex: '^[^.]',
      allowTypeImports: true,
      message: 'The main entry has no library.',
    })
  }
  return patterns
}

export const floors = FOLDERS.map((folder) => ({
  files: [`packages/middleware/src/${folder}/**/*.{ts,tsx}`],
  rules: { 'no-restricted-imports': ['error', { patterns: patternsFor(folder) }] },
}))
