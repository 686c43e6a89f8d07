import { test } from 'node:test'
import { createHarness, exploreOrders } from '@redux-courier/test-utils'
import suite from './suite.cjs'

suite({ test, createHarness, exploreOrders, pause: 20 })
