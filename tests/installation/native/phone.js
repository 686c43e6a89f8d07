/* An app's bundle: React Native's own globals first, then the libraries. */
import 'react-native/Libraries/Core/setUpNavigator'
import 'react-native/Libraries/Core/setUpXHR'
import 'react-native/Libraries/EventEmitter/RCTDeviceEventEmitter'
import * as courier from '@redux-courier/middleware'
import * as devtools from '@redux-courier/middleware/devtools'
import * as outbox from '@redux-courier/middleware/outbox'
import * as stream from '@redux-courier/middleware/stream'
import * as redux from 'redux'

const { Blob, File, FormData, Headers, URL, URLSearchParams } = globalThis
const classes = { Blob, File, FormData, Headers, URL, URLSearchParams }

globalThis.app = { ...classes, ...courier, ...devtools, ...outbox, ...stream, ...redux }
