import { expect as imported } from '@jest/globals'
import { createHarness } from '@redux-courier/test-utils/jest'

const h = createHarness()
expect(h).toHaveDispatched(['A'])
imported(h).toHaveDispatched(['A'])
// @ts-expect-error It takes a list.
imported(h).toHaveDispatched('A')
