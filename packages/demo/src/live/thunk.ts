import type { RequestDispatch } from '@redux-courier/middleware'
import type { Dispatch } from '@reduxjs/toolkit'
import type { LiveState } from './reducer'

export type LiveThunk<Result = void> = (dispatch: LiveDispatch, getState: () => LiveState) => Result

export type LiveDispatch = RequestDispatch &
  (<Result>(thunk: LiveThunk<Result>) => Result) &
  Dispatch
