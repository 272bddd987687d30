import type { Helper } from './host-threads';

/** A page's own thread may not wait for others, and only an isolated page may share memory. */
export function canShareWork(): boolean {
  return globalThis.crossOriginIsolated === true && typeof document === 'undefined' && typeof Worker === 'function';
}

export function coreCount(): number {
  return navigator.hardwareConcurrency || 1;
}

export function startHelper(source: string, data: unknown): Helper {
  const helper = workerFrom(`onmessage = ({ data }) => (${source})(data);`);
  helper.onerror = (event) => event.preventDefault();
  helper.postMessage(data);
  return helper;
}

/** From text, so that no bundler has to be told of a second file. */
export function workerFrom(script: string): Worker {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  try {
    return new Worker(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}
