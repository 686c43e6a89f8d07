// @vitest-environment jsdom
import { testHeldReplies } from '../support/held-responses'

testHeldReplies()
