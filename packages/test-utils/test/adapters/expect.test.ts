/* Jest's own `expect`, without its runner. The installation tests run these cases in the runner. */
import { defineRequest } from '@redux-courier/middleware'
import * as toolkit from '@reduxjs/toolkit'
import { expect } from 'expect'
import { test } from 'vitest'
import { createHarness } from '../../src'
import { matchers } from '../../src/harness/matchers'
import matcherCases from '../support/matcher-cases.cjs'

expect.extend(matchers)
matcherCases({ test, expect, createHarness, defineRequest, toolkit })
