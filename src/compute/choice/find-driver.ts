import { Cancelled, InputError, messageOf } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import { DRIVER_NAMES, type Driver, type DriverName } from '../gpu/drivers/driver';
import { compileDriver, deviceBeforeOpening, openDriver } from '../gpu/drivers/open-driver';
import { IN_ELECTRON } from '../gpu/runtime/electron';
import { GlNotCompiled } from '../gpu/runtime/load-gl';
import { hasCrashed, underCrashMark } from './crash-marks';
import { mayHaveGpu } from './may-have-gpu';
import { judge, remember, rememberedVerdict, SOFTWARE, wins, type Contest } from './verdict';

const RETRY = IN_ELECTRON ? 'Help → Diagnostics' : '"heavytail doctor --retry"';
export const CRASHED = `the program once died while using it; ${RETRY} gives it another chance`;

/** Given a monitor to show the wait, it compiles a driver that needs it. */
export async function openMarked(name: DriverName, compiling?: Monitor): Promise<Driver> {
  try {
    return await underCrashMark(name, () => openDriver(name));
  } catch (error) {
    if (!(error instanceof GlNotCompiled && compiling)) throw error;
    await compileDriver(compiling);
    return openMarked(name);
  }
}

/** Why a driver did not open. A stop by the user is no reason, and is thrown on. */
export function reasonOf(error: unknown): string {
  if (error instanceof Cancelled) throw error;
  return messageOf(error);
}

export function closeMarked(driver: Driver): Promise<void> {
  // A device that is lost may fail to close, which must not cost the result.
  return underCrashMark(driver.name, () => driver.close()).catch(() => {});
}

/** Whoever names a driver gets it, even if it has crashed before. */
export async function namedDriver(name: DriverName, monitor: Monitor): Promise<Driver> {
  try {
    return await openMarked(name, monitor);
  } catch (error) {
    throw new InputError(`The ${name} backend is not available: ${reasonOf(error)}.`);
  }
}

/** The first driver on real hardware, or else the first that works at all. */
export async function bestDriver(monitor: Monitor): Promise<Driver> {
  const reasons: string[] = [];
  let best: Driver | undefined;
  for (const name of DRIVER_NAMES) {
    try {
      if (hasCrashed(name)) throw new Error(CRASHED);
      const driver = await openMarked(name, !best || mayHaveGpu() ? monitor : undefined);
      const loser = best && !driver.isHardware ? driver : best;
      if (loser !== driver) best = driver;
      if (loser) await closeMarked(loser);
      if (driver.isHardware) break;
    } catch (error) {
      reasons.push(`For ${name}, ${reasonOf(error)}.`);
    }
  }
  if (!best) throw new InputError(`No GPU backend is available. ${reasons.join(' ')}`);
  return best;
}

/** Gives it open if it wins. A driver that runs in a window is not opened to hear a verdict that is known. */
async function openIfWinner(name: DriverName, contest: Contest): Promise<Driver | undefined> {
  const unopened = await deviceBeforeOpening(name);
  const known = unopened === undefined ? undefined : rememberedVerdict(name, unopened, contest);
  if (known && !wins(known)) return undefined;
  const driver = await openMarked(name).catch((error: unknown) => {
    if (unopened !== undefined) remember(name, unopened, contest, { failure: messageOf(error) });
  });
  if (!driver) return undefined;
  let isWinner = false;
  try {
    if (driver.isHardware)
      isWinner = wins(known ?? rememberedVerdict(name, driver.device, contest) ?? (await judge(driver, contest)));
    else if (unopened !== undefined) remember(name, unopened, contest, SOFTWARE);
  } finally {
    if (!isWinner) await closeMarked(driver);
  }
  return isWinner ? driver : undefined;
}

/** The first driver that is on real hardware, agrees with the CPU and beats it. None is compiled for this. */
export async function winningDriver(contest: Contest, monitor: Monitor): Promise<Driver | undefined> {
  for (const name of DRIVER_NAMES) {
    if (hasCrashed(name)) {
      monitor.notice(`The ${name} backend is passed over: ${CRASHED}.`);
      continue;
    }
    const driver = await openIfWinner(name, contest);
    if (driver) return driver;
  }
  return undefined;
}
