import { build } from 'esbuild';

/** Writes out/NAME.cjs with these options of esbuild, and returns the files that went into it. */
export async function bundleForNode(name, options) {
  const { metafile } = await build({
    metafile: true,
    outfile: `out/${name}.cjs`,
    bundle: true,
    platform: 'node',
    target: 'node18',
    external: ['electron', '@napi-rs/canvas', 'gl', 'webgpu'],
    loader: { '.woff2': 'dataurl' },
    logLevel: 'warning',
    ...options,
  });
  return Object.keys(metafile.inputs);
}
