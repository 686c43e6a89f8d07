import { REDACTED } from '../capture/secret-patterns'
import type { RecordedAttempt, SentRequest } from '../record'
import { splitUrl } from '../url-parts'

/** Within single quotes a POSIX shell gives no character a meaning. */
const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`

/** Without --globoff, curl would expand the brackets and braces of a URL. */
const CURL = 'curl --globoff --compressed'
/** What `fetch` drops when a redirect leaves the origin, and when it turns into a GET. */
const CREDENTIAL_HEADER = /^(authorization|cookie|proxy-authorization)$/
const BODY_HEADER = /^content-(type|encoding|language|location)$/
const MAX_REDIRECTS = 20

/** The command, between comments that say what it lacks and which edits it needs. */
export function toCurl(attempt: RecordedAttempt): string {
  const { request } = attempt
  const command = toCommand(attempt)
  const hasFile = needsFile(request) || request.fields?.some(({ isFile }) => isFile)
  const hasStandIns = request.standIn !== undefined && !needsFile(request)
  return [
    (request.fidelity !== 'whole' || needsFile(request)) && '# The body was not recorded in full.',
    command,
    hasFile && '# Replace FILE with the path of a file that holds what was sent.',
    command.includes(REDACTED) && `# Replace each ${REDACTED} with the real value.`,
    hasStandIns && '# In the body, 0 and false may stand in for secrets.',
  ]
    .filter(Boolean)
    .join('\n')
}

function toCommand({ request, redirected }: RecordedAttempt): string {
  const { method, url, headers, redirect = 'follow' } = request
  const isRead = method === 'GET' || method === 'HEAD'
  if (redirected && !isRead) return followByHand(request)

  const location = (isRead || method === 'POST') && redirect === 'follow' ? ['--location'] : []
  const head = [CURL, ...location, ...methodOptions(method), `--url ${quote(url)}`].join(' ')
  return toLines([head, ...headerOptions(headers), ...bodyOptions(request)])
}

const toLines = (parts: string[], indent = ''): string => parts.join(` \\\n  ${indent}`)

/** curl keeps a method that is named through every redirect, so GET and POST are only implied. */
function methodOptions(method: string): string[] {
  if (method === 'GET' || method === 'POST') return []
  return [method === 'HEAD' ? '--head' : `--request ${quote(method)}`]
}

const headerOptions = (
  headers: SentRequest['headers'],
  isWanted: (name: string) => boolean = () => true,
): string[] =>
  Object.entries(headers)
    .filter(([name]) => isWanted(name))
    .map(([name, value]) => `--header ${quote(value ? `${name}: ${value}` : `${name};`)}`)

/** Part of a body would be another request, and an argument cannot hold a NUL. */
function needsFile({ body, standIn, fields, fidelity }: SentRequest): boolean {
  if (fields) return false
  if (fidelity === 'omitted') return standIn === undefined
  return fidelity === 'shortened' || Boolean(body?.includes('\0'))
}

/** Unlike --data and --form, --data-raw and --form-string never read a file named after an "@". */
function bodyOptions(request: SentRequest): string[] {
  const { method, headers, body, standIn, fields } = request
  if (fields?.length) {
    return fields.map(({ name, value, isFile }) => {
      const field = name.replaceAll('=', '%3D')
      return isFile
        ? `--form ${quote(`${field}=@FILE`)}`
        : `--form-string ${quote(`${field}=${value.replace(/\r\n|\r|\n/g, '\r\n')}`)}`
    })
  }
  const text = standIn ?? body ?? (method === 'POST' || method === 'PUT' ? '' : undefined)
  if (text === undefined) return []
  // Left alone, curl would call the data a form.
  const noType = 'content-type' in headers ? [] : ["--header 'content-type:'"]
  return [...noType, needsFile(request) ? "--data-binary '@FILE'" : `--data-raw ${quote(text)}`]
}

/**
 * With --location, a DELETE that is answered with 303 would delete the next URL too, and a POST
 * that becomes a GET would keep its content type.
 */
function followByHand(request: SentRequest): string {
  const { method, url, headers } = request
  const isPublic = (name: string): boolean => !CREDENTIAL_HEADER.test(name)
  const send = [
    `${CURL} --request ${quote(method)} --url "$url" "$@"`,
    ...headerOptions(headers, isPublic),
    ...bodyOptions(request),
    `--output "$response" --write-out '%{http_code} %{redirect_url}'`,
  ]
  const get = [
    `${CURL} --location --output "$response" --url "$url" "$@"`,
    ...headerOptions(headers, (name) => isPublic(name) && !BODY_HEADER.test(name)),
  ]
  return `# It was redirected. The loop follows as fetch does, which --location would not.
(
  url=${quote(url)} response=$(mktemp) hops=0
  ${['set --', ...headerOptions(headers, (name) => !isPublic(name))].join(' ')}
  while [ $((hops += 1)) -le ${MAX_REDIRECTS + 1} ]; do
    hop=$(${toLines(send, '    ')}) || break
    url=\${hop#* }
    case $url in '') break ;; ${quote(`${splitUrl(url).origin}/`)}*) ;; *) set -- ;; esac
    case \${hop%% *} in ${method === 'POST' ? '301|302|303' : '303'}) ;; *) continue ;; esac
    ${toLines(get, '    ')}
    break
  done
  cat "$response"
  rm "$response"
)`
}
