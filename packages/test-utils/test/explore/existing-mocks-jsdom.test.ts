// @vitest-environment jsdom
import { testExistingMocks } from '../support/existing-mocks'

testExistingMocks()
