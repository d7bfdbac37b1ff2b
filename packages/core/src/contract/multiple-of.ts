/** `value` as digits × 10^exponent, exactly as JSON writes it. */
function decimal(value: number): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** A test for multiples of `step`, in decimal. Dividing in binary, as Ajv does, finds 143.48 no multiple of 0.01. */
export function multipleOf(step: number): (value: number) => boolean {
  const unit = decimal(step);
  const exact = (value: number): boolean => {
    const { digits, exponent } = decimal(value);
    const shift = 10n ** BigInt(Math.abs(exponent - unit.exponent));
    return (exponent >= unit.exponent ? (digits * shift) % unit.digits : digits % (unit.digits * shift)) === 0n;
  };
  if (unit.exponent < -15 || step >= 1e15 || unit.digits >= 10n ** 15n) return exact;
  const scale = Number(`1e${Math.max(0, -unit.exponent)}`);
  const scaledStep = unit.exponent < 0 ? Number(unit.digits) : step;
  return (value) => {
    const scaled = Math.round(value * scale);
    // Up to 15 digits, a double holds the decimal and the division is exact to the last one.
    if (Math.abs(scaled) >= 1e15) return exact(value);
    return scaled / scale === value && (scaledStep === 1 || scaled % scaledStep === 0);
  };
}
