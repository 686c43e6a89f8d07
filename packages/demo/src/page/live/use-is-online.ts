import { useSyncExternalStore } from 'react'
import { isOnline, subscribeToNetwork } from '../network/settings'

export const useIsOnline = (): boolean => useSyncExternalStore(subscribeToNetwork, isOnline)
