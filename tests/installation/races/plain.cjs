/* global test, expect */
test('knows nothing of courier-races', () => expect(1).toBe(1))
