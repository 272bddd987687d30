import { describe } from 'vitest';
import { DRIVER_NAMES } from '../../../src/compute/gpu/drivers/driver';
import { openDriver } from '../../../src/compute/gpu/drivers/open-driver';
import { offerSoftwareVulkan, WEBGPU_ADVICE } from '../../support/software-vulkan';

const ADVICE = {
  webgpu: WEBGPU_ADVICE,
  'headless-gl':
    'the headless-gl tests need a display and the package gl (apt install xvfb xauth libgl1-mesa-dri libgl1-mesa-dev ' +
    'libglu1-mesa-dev libglew-dev libxi-dev libxext-dev pkg-config, then node scripts/build-gl.mjs).',
};

async function whyNot(name) {
  try {
    await (await openDriver(name)).close();
  } catch (error) {
    return `${ADVICE[name]} Here ${error.message}.`;
  }
}

offerSoftwareVulkan();
const missing = {};
for (const name of DRIVER_NAMES) missing[name] = await whyNot(name);

/** A suite that is skipped, with advice, where a driver is absent. CI may skip nothing. */
export function describeWith(names, title, suite) {
  const advice = names.map((name) => missing[name]).find(Boolean);
  if (advice && process.env.CI) throw new Error(advice);
  if (advice) console.warn(`Skipping "${title}": ${advice}`);
  describe.skipIf(advice)(title, suite);
}

export function describeOnEachDriver(title, suite) {
  for (const name of DRIVER_NAMES) describeWith([name], `${title} on ${name}`, () => suite(name));
}
