import { useSelector, useStore } from 'react-redux'
import type { AppState } from '../../app/reducer'
import type { AppStore } from '../../app/store'

export const useAppSelector = useSelector.withTypes<AppState>()

export const useAppStore = (): AppStore => useStore() as AppStore
