import { selectRequest } from '@redux-courier/middleware'
import { useState, type ReactNode } from 'react'
import { toProblem } from '../../app/problem'
import { SAMPLE_BATCH } from '../../expense'
import { addSamples } from '../../live/requests'
import { Notice } from './notice'
import { dispatch, store, useLiveSelector } from './store'

function send(): void {
  const state = store.getState()
  if (selectRequest(state, addSamples).status === 'loading') return
  void dispatch(addSamples(state.samplesKey ?? crypto.randomUUID()))
}

export function SamplesButton(): ReactNode {
  const isAdding = useLiveSelector((state) => selectRequest(state, addSamples).status === 'loading')
  return (
    <button aria-disabled={isAdding} onClick={send}>
      {isAdding ? 'Adding samples…' : `Add ${SAMPLE_BATCH} samples`}
    </button>
  )
}

export function SamplesNotice(): ReactNode {
  const { error } = useLiveSelector((state) => selectRequest(state, addSamples))
  const [dismissed, dismiss] = useState<typeof error>()
  if (!error || error === dismissed) return null
  return (
    <Notice subject="the samples" actions={{ Retry: send, Dismiss: () => dismiss(error) }}>
      The samples were not confirmed. {toProblem(error).message} Retry will not add them twice.
    </Notice>
  )
}
