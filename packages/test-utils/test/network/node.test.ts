import { testTransports } from '../support/transports'

testTransports()
