import {
  ArrayMinSize,
  IsDate,
  IsInt,
  IsNumber,
  IsOptional,
  IsString,
  IsUUID,
  Matches,
  Max,
  Min,
  MinLength,
  ValidateNested,
  validateSync,
} from 'class-validator';
import { type EncoderParams, encoder } from './encoder.js';
import { encodeWithSdk } from './sdk-event.js';

/** class-validator has only legacy decorators, and the contracts beside it use standard ones: so they are called. */
function decorated(rules: Record<string, PropertyDecorator[]>): new () => object {
  class Decorated {}
  for (const [name, decorators] of Object.entries(rules)) {
    for (const decorate of decorators) decorate(Decorated.prototype, name);
  }
  return Decorated;
}

const OrderLine = decorated({
  sku: [MinLength(1)],
  quantity: [IsInt(), Min(1)],
  unitPrice: [IsNumber({ maxDecimalPlaces: 2 }), Min(0)],
});

const OrderPlaced = decorated({
  orderId: [IsUUID()],
  amount: [Min(0.01), Max(1_000_000)],
  currency: [Matches(/^[A-Z]{3}$/)],
  placedAt: [IsDate()],
  lines: [ArrayMinSize(1), ValidateNested({ each: true })],
  notes: [IsOptional(), IsString()],
});

const options = { whitelist: true, forbidNonWhitelisted: true };

// Instances are made by hand and checked synchronously, which is quicker than plainToInstance and validate.
export default (params: EncoderParams) =>
  encoder(params, (sink) => async (order) => {
    const lines = order.lines.map((line) => Object.assign(new OrderLine(), line));
    const data = Object.assign(new OrderPlaced(), order, { lines });
    const errors = validateSync(data, options);
    if (errors.length > 0) throw new Error(errors.join());
    sink(encodeWithSdk(order.orderId, data));
  });
