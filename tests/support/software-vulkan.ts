import { existsSync } from 'node:fs';
import { mayHaveGpu } from '../../src/compute/choice/may-have-gpu';

const SWIFTSHADER = ['/usr/lib/chromium', '/usr/lib64/chromium-browser', '/opt/google/chrome'].map(
  (folder) => `${folder}/vk_swiftshader_icd.json`,
);

export const WEBGPU_ADVICE =
  'the WebGPU tests need the package webgpu, and a GPU or SwiftShader (apt install chromium libvulkan1).';

/** Where there is no GPU, shows Dawn the SwiftShader that comes with Chromium. Child processes inherit it. */
export function offerSoftwareVulkan() {
  const path = SWIFTSHADER.find((path) => existsSync(path));
  if (path && !mayHaveGpu()) process.env.VK_ICD_FILENAMES ??= path;
}
