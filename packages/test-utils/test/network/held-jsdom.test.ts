// @vitest-environment jsdom
import { testHeldResponses } from '../support/held-responses'

testHeldResponses()
