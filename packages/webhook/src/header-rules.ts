import type { Rule } from '@tidings/core/internal';

function word(expected: string): Rule<string> {
  return {
    expected,
    read: (value) => (typeof value === 'string' && /^[!-~]+$/.test(value.trim()) ? value.trim() : undefined),
  };
}

export const tokenRule = word('a token of printable ASCII with no space, and without the word "Bearer"');
export const originRule = word('a DNS name, such as events.example.com');
