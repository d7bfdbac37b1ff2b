import { brandError, TidingsError } from './tidings-error.js';

/** An option or a contract is wrong. Trying again cannot help. */
export class ConfigurationError extends TidingsError {
  /** The name of the option at fault. */
  readonly option: string;

  constructor(option: string, message: string, options?: { readonly cause?: unknown }) {
    super('ERR_TIDINGS_CONFIGURATION', message, options);
    this.option = option;
  }

  static {
    brandError(ConfigurationError, 'ConfigurationError');
  }
}
