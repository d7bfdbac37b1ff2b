import { ConfigurationError } from '@tidings/core';
import { deliveryChecks } from './delivery-checks.js';
import { faultChecks } from './fault-checks.js';
import { lifecycleChecks } from './lifecycle-checks.js';
import type { ConformanceCase, ConformanceFeatures, ConformanceOptions } from './subject.js';
import { Trial } from './trial.js';

/**
 * The promises that every channel keeps, as cases for any test runner. Run them one after the other, with real timers,
 * and once for each mode that the channel has.
 */
export function channelConformance(options: ConformanceOptions): ConformanceCase[] {
  return [...deliveryChecks, ...lifecycleChecks, ...faultChecks].map((check) => {
    const skip = check.needs && reasonToSkip(options.features, check.needs);
    return {
      name: skip ? `${check.name} (skipped: ${skip})` : check.name,
      skip,
      async run() {
        if (skip) return;
        const trial = new Trial(await options.start(), options);
        try {
          await check.run(trial);
        } finally {
          await trial.end();
        }
      },
    };
  });
}

function reasonToSkip(features: ConformanceFeatures | undefined, name: keyof ConformanceFeatures): string | undefined {
  const declared = features?.[name];
  if (typeof declared === 'string' && declared.trim()) return declared;
  const isSize = name === 'oversizedBytes';
  if (isSize ? Number.isInteger(declared) && Number(declared) > 65_536 : declared === true) return undefined;
  const wanted = isSize ? 'a number of bytes above 65536' : 'true';
  throw new ConfigurationError(
    `features.${name}`,
    `features.${name} must be ${wanted}, or the reason to skip its cases`,
  );
}
