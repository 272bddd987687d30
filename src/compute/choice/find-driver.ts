import { InputError, messageOf } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import { DRIVER_NAMES, type Driver, type DriverName } from '../gpu/drivers/driver';
import { openDriver } from '../gpu/drivers/open-driver';
import { hasCrashed, underCrashMark } from './crash-marks';
import { judge, rememberedVerdict, wins, type Cpu } from './verdict';

export const CRASHED = 'the program once died while using it; "heavytail doctor --retry" gives it another chance';

export function openMarked(name: DriverName): Promise<Driver> {
  return underCrashMark(name, () => openDriver(name));
}

export function closeMarked(driver: Driver): Promise<void> {
  // A device that is lost may fail to close, which must not cost the result.
  return underCrashMark(driver.name, () => driver.close()).catch(() => {});
}

/** Whoever names a driver gets it, even if it has crashed before. */
export async function namedDriver(name: DriverName): Promise<Driver> {
  try {
    return await openMarked(name);
  } catch (error) {
    throw new InputError(`The ${name} backend is not available: ${messageOf(error)}.`);
  }
}

/** The first driver on real hardware, or else the first that works at all. */
export async function bestDriver(): Promise<Driver> {
  const reasons: string[] = [];
  let best: Driver | undefined;
  for (const name of DRIVER_NAMES) {
    try {
      if (hasCrashed(name)) throw new Error(CRASHED);
      const driver = await openMarked(name);
      const loser = best && !driver.isHardware ? driver : best;
      if (loser !== driver) best = driver;
      if (loser) await closeMarked(loser);
      if (driver.isHardware) break;
    } catch (error) {
      reasons.push(`For ${name}, ${messageOf(error)}.`);
    }
  }
  if (!best) throw new InputError(`No GPU backend is available. ${reasons.join(' ')}`);
  return best;
}

/** The first driver that is on real hardware, agrees with the CPU and beats it. */
export async function winningDriver(cpu: Cpu, monitor: Monitor): Promise<Driver | undefined> {
  for (const name of DRIVER_NAMES) {
    if (hasCrashed(name)) {
      monitor.notice(`The ${name} backend is passed over: ${CRASHED}.`);
      continue;
    }
    const driver = await openMarked(name).catch(() => undefined);
    if (driver?.isHardware && wins(rememberedVerdict(driver, cpu) ?? (await judge(driver, cpu)))) return driver;
    if (driver) await closeMarked(driver);
  }
  return undefined;
}
