// The t-kernel: spread^−γ, where spread = 1 + |d|².
import { add, mul, mulAdd, splat, sub } from './lanes';

const SQRT_HALF_BITS = 0x3f3504f3;

/** Splits off the exponent, then sums the series of 2·atanh((m − 1) / (m + 1)) / ln 2. */
function log2(value: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(value, i32x4.splat(SQRT_HALF_BITS)), 23);
  const mantissa = i32x4.sub(value, i32x4.shl(exponent, 23));
  const t = f32x4.div(sub(mantissa, splat(1)), add(mantissa, splat(1)));
  const t2 = mul(t, t);
  const series = mulAdd(
    mulAdd(mulAdd(splat(0.4121986), t2, splat(0.577078)), t2, splat(0.9617967)),
    t2,
    splat(2.88539),
  );
  return mulAdd(series, t, f32x4.convert_i32x4_s(exponent));
}

/** Taylor's series on the fraction. The floor keeps products of the result clear of slow subnormal numbers. */
function exp2(value: v128): v128 {
  const held = f32x4.pmax(splat(-80), value);
  const whole = f32x4.nearest(held);
  const f = sub(held, whole);
  const high = mulAdd(mulAdd(splat(0.001333356), f, splat(0.009618129)), f, splat(0.05550411));
  const series = mulAdd(mulAdd(mulAdd(high, f, splat(0.2402265)), f, splat(0.6931472)), f, splat(1));
  return i32x4.add(series, i32x4.shl(add(whole, splat(12582912)), 23));
}

/** Callers in a hot loop pass a constant for `squared` (γ = 2), so that each case compiles to its own loop. */
export function falloff(spread: v128, gamma: f32, squared: bool): v128 {
  return squared ? f32x4.div(splat(1), mul(spread, spread)) : exp2(mul(log2(spread), splat(-gamma)));
}

/** The derivative of the kernel by the spread. */
export function falloffSlope(spread: v128, gamma: f32): v128 {
  return f32x4.div(mul(falloff(spread, gamma, gamma == 2), splat(-gamma)), spread);
}
