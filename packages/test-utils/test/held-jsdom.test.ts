// @vitest-environment jsdom
import { testHeldReplies } from './support/held-replies'

testHeldReplies()
