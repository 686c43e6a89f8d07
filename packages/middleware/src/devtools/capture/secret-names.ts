/* A name is classified by its words, so `newPwd`, `new_pwd`, `NEW-PWD` and `user[newPwd]` are alike. */

/** What a name says of its value. A `credential` is also hunted wherever else it turns up. */
export type Secrecy = 'credential' | 'hidden' | 'plain'

/** These are clear even where words run together, as in `accesstoken`. */
const STEM =
  /token(?!i[sz])|secret(?!ar)|pass ?(word|phrase|code)|passw(?!ay)|credential|authori[sz]|cookie|signature|session ?id|(api|access|private|auth) ?key/
const ABBREVIATION = /\b(pwd|t?otp|jwt|cvv|cvc)\b/
/** These have other meanings ahead of another word, as in `pinColor` and `passRate`. */
const LAST_WORD =
  /\b(auth|pass|pw|pin|sig)( (code|number|hash|header|value|confirm|confirmation|repeat))?$/
/** Too often harmless (`sortKey`, `tokenStatus`) for the value to be hunted elsewhere. */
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

export function createNameClassifier(
  extras: readonly (string | RegExp)[],
): (name: string) => Secrecy {
  // The same few names come by the thousand in a list.
  const verdicts = new Map<string, Secrecy>()

  function isExtra(name: string): boolean {
    // A form or query names a nested field by its whole path: `user[iban]`, `user.iban`.
    const spellings = [name, ...name.split(/[[\].]/).filter(Boolean)]
    return extras.some((extra) =>
      spellings.some((spelling) =>
        typeof extra === 'string'
          ? withoutStyle(extra) === withoutStyle(spelling)
          : spelling.search(extra) >= 0,
      ),
    )
  }

  function classify(name: string): Secrecy {
    if (isExtra(name)) return 'credential'
    const words = toWords(name)
    const isCredential =
      STEM.test(words) ||
      STEM.test(name.toLowerCase()) ||
      ABBREVIATION.test(words) ||
      LAST_WORD.test(words)
    if (isCredential) return ABOUT_A_CREDENTIAL.test(words) ? 'hidden' : 'credential'
    return KEY.test(words) ? 'hidden' : 'plain'
  }

  return (name) => {
    if (verdicts.size > MAX_REMEMBERED) verdicts.clear()
    const verdict = verdicts.get(name) ?? classify(name)
    verdicts.set(name, verdict)
    return verdict
  }
}
