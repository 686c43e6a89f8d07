import { defineRequest } from '@redux-courier/middleware'
import * as toolkit from '@reduxjs/toolkit'
import { expect, test } from 'vitest'
import { createHarness } from '../../src/vitest'
import matcherCases from '../support/matcher-cases.cjs'

matcherCases({ test, expect, createHarness, defineRequest, toolkit })
