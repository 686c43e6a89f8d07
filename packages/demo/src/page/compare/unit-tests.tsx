import { memo, type ReactNode } from 'react'
import content from 'virtual:compare-content'
import { highlight } from '../../compare/markers'
import { MIDDLEWARE, SAGA, THUNK } from '../../implementations'
import { CodeFile } from './code-file'
import { Prose } from './prose'

const TESTS = [
  {
    ...THUNK,
    note: 'A thunk does its work when it is called, so the test replaces `fetch`. It checks behaviour, and survives a rewrite.',
  },
  {
    ...SAGA,
    note: 'A saga yields descriptions of its work, so the test can step through it without mocks or timers. It breaks if the steps change. A saga can also be tested on a store, like the other two.',
  },
  {
    ...MIDDLEWARE,
    note: 'The harness runs a real store over a mocked network, and fails on an unused mock or an unexpected request. It works for thunks and sagas too.',
  },
]

export const UnitTests = memo(function UnitTests(): ReactNode {
  return (
    <section className="stack chapter" aria-labelledby="unit-tests">
      <div>
        <h2 id="unit-tests">How each is tested</h2>
        <p className="lead">
          One flow, “a search is retried after a 503”, from three files of the demo’s test suite,
          without their imports.
        </p>
      </div>
      <div className="side-by-side">
        {TESTS.map(({ name, folder, note }) => {
          const { path, code } = content.tests[folder]!
          return (
            <section key={name} className="card unit-test" aria-label={`Test of the ${name}`}>
              <h3>{name}</h3>
              <p className="cost">
                <Prose text={note} />
              </p>
              <div className="code-pane">
                <CodeFile path={path} lines={highlight(code.slice(code.indexOf('test(')), '')} />
              </div>
            </section>
          )
        })}
      </div>
    </section>
  )
})
