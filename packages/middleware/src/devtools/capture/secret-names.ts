/* A name is classified by its words, so `newPwd`, `new_pwd`, `NEW-PWD` and `user[newPwd]` are alike. */

/** What a name says of its value. The value of a `credential` is also hidden under other names. */
export type Secrecy = 'credential' | 'hidden' | 'plain'

/** These are clear even where words run together, as in `accesstoken`. */
const STEM =
  /token(?!i[sz])|secret(?!ar)|pass ?(word|phrase|code)|passw(?!ay)|credential|authori[sz]|cookie|signature|session ?id|(api|access|private|auth) ?key/
const ABBREVIATION = /\b(pwd|t?otp|jwt|cvv|cvc)\b/
/** These have other meanings ahead of another word, as in `pinColor` and `passRate`. */
const LAST_WORD =
  /\b(auth|pass|pw|pin|sig)( (code|number|hash|header|value|confirm|confirmation|repeat))?$/
/** These keys unlock nothing. A repeated write must carry its real idempotency key. */
const HARMLESS_KEY = /\b(idempotency|sort|query|cache) key$/
/** Such names (`rowKey`, `tokenStatus`) are too often harmless to hide their values elsewhere. */
const KEY = /\bkey$/
const ABOUT_A_CREDENTIAL =
  /\b(at|count|endpoint|error|expires|expiry|in|label|length|message|method|mode|policy|state|status|type|uri|url)$/

const MAX_REMEMBERED = 2000

/** In lower case, with one space between words and without the numbers: `myAPIKey2` is `my api key`. */
const toWords = (name: string): string =>
  name
    .replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$& ')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim()

const withoutStyle = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, '')

/** Names, in any letter case and style, and patterns for names. */
export type NameList = readonly (string | RegExp)[]

const isListed = (list: NameList, name: string): boolean =>
  list.some((entry) =>
    typeof entry === 'string'
      ? withoutStyle(entry) === withoutStyle(name)
      : name.search(entry) >= 0,
  )

/** A form or query names a nested field by its whole path: `user[iban]`, `user.iban`. */
const segmentsOf = (name: string): string[] => name.split(/[[\].]/).filter(Boolean)

/** Whether the list has the name, or the last segment of its path. */
export const listsField = (list: NameList, name: string): boolean =>
  list.length > 0 && (isListed(list, name) || isListed(list, segmentsOf(name).at(-1) ?? name))

/**
 * @param extras Further credentials.
 * @param revealed Names that are no secrets, unless they are also among the extras.
 */
export function createNameClassifier(
  extras: NameList,
  revealed: NameList = [],
): (name: string) => Secrecy {
  // The same few names come by the thousand in a list.
  const verdicts = new Map<string, Secrecy>()

  function classify(name: string): Secrecy {
    if ([name, ...segmentsOf(name)].some((part) => isListed(extras, part))) return 'credential'
    if (listsField(revealed, name)) return 'plain'
    const words = toWords(name)
    const isCredential =
      STEM.test(words) ||
      STEM.test(name.toLowerCase()) ||
      ABBREVIATION.test(words) ||
      LAST_WORD.test(words)
    if (isCredential) return ABOUT_A_CREDENTIAL.test(words) ? 'hidden' : 'credential'
    return KEY.test(words) && !HARMLESS_KEY.test(words) ? 'hidden' : 'plain'
  }

  return (name) => {
    if (verdicts.size > MAX_REMEMBERED) verdicts.clear()
    const verdict = verdicts.get(name) ?? classify(name)
    verdicts.set(name, verdict)
    return verdict
  }
}
