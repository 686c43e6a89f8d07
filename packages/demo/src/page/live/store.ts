import { useSelector } from 'react-redux'
import type { LiveState } from '../../live/reducer'
import { createLiveStore } from '../../live/store'
import { devtools } from '../devtools'
import { tabFetch } from '../network-controls'

export const store = createLiveStore(tabFetch, devtools)

export const { dispatch } = store

export const useLiveSelector = useSelector.withTypes<LiveState>()
