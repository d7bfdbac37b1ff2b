// #region jest
import { expect } from '@jest/globals';
import { matchers, type TidingsMatchers } from '@tidings/testing';

expect.extend(matchers);

// With @types/jest. With @jest/globals, extend Matchers<R> of the module 'expect' in the same way.
declare global {
  namespace jest {
    interface Matchers<R> extends TidingsMatchers<R> {}
  }
}
// #endregion
