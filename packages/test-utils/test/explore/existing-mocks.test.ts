import { testExistingMocks } from '../support/existing-mocks'

testExistingMocks()
