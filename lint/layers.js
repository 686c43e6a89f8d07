/* Imports in the middleware point one way: each folder may use only those that are listed for it. */
const CORE = ['values', 'http', 'actions', 'checks', 'engine']
const ENTRIES = ['react', 'stream', 'outbox', 'devtools', 'inspector']
const FOLDERS = [...CORE, 'plugins', 'state', 'query', ...ENTRIES]

const MAY_USE = {
  values: [],
  http: ['values'],
  actions: ['values', 'http'],
  checks: ['values', 'http', 'actions'],
  engine: CORE,
  plugins: CORE,
  state: CORE,
  query: [...CORE, 'state'],
  stream: CORE,
  outbox: CORE,
  devtools: CORE,
  react: [...CORE, 'state', 'query'],
  inspector: [...CORE, 'devtools'],
}

/** The files of the engine that the layers above it may import: the plugin interface and its helpers. */
const PLUGIN_INTERFACE = [
  'plugin',
  'places',
  'commands',
  'tags',
  'timers',
  'requests-by-key',
  'final-action',
]
const PLUGINS = ['auth', 'cache', 'offline', 'progress']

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
    patterns.push({ regex: upTo(PLUGINS), message: 'A plugin may not import another plugin.' })
  }
  if (!ENTRIES.includes(folder)) {
    patterns.push({
      regex: '^[^.]',
      allowTypeImports: true,
      message: 'The main entry may not depend on a library.',
    })
  }
  return patterns
}

export const layers = FOLDERS.map((folder) => ({
  files: [`packages/middleware/src/${folder}/**/*.{ts,tsx}`],
  rules: { 'no-restricted-imports': ['error', { patterns: patternsFor(folder) }] },
}))
