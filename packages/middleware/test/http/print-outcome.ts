/* Requests the URL that it is given, and prints the type of the final action. */
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { createRequestMiddleware } from '../../src'

const { dispatch } = createStore(() => null, applyMiddleware(createRequestMiddleware()))
const { type } = await dispatch({ type: 'X', meta: { request: { url: process.argv[2] } } })
console.log(type)
