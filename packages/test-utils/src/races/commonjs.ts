/* The setup file of `courier-races` for Jest. CommonJS cannot await the import of Vitest. */
import { findJestRunner } from '../adapters/jest-runner'
import { isRequested, startRecording } from './recording/setup'

export { trackStore } from './recording/setup'

if (isRequested() && !process.env.VITEST) startRecording(findJestRunner())
