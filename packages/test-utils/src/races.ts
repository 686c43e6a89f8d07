/* The setup file of `courier-races`, for Vitest and for Jest's ESM mode. */
import { findJestRunner } from './adapters/jest-runner'
import { loadVitestRunner } from './adapters/vitest-runner'
import { isRequested, startRecording } from './races/recording/setup'

export { trackStore } from './races/recording/setup'

if (isRequested()) startRecording(process.env.VITEST ? await loadVitestRunner() : findJestRunner())
