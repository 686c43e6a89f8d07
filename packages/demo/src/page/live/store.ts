import { useSelector } from 'react-redux'
import type { LiveState } from '../../live/reducer'
import { saveState, takeSavedState } from '../../live/saved-state'
import { createLiveStore } from '../../live/store'
import { devtools } from '../devtools'
import { isOnline } from '../network/settings'
import { tabFetch } from '../network/tab-fetch'

export const store = createLiveStore({ fetch: tabFetch, isOnline }, devtools, takeSavedState())

addEventListener('pagehide', () => saveState(store.getState()))

export const { dispatch } = store

export const useLiveSelector = useSelector.withTypes<LiveState>()
