// These run inside the page. A frame counts as drawn once a pixel of it can be read back.

export function installProbes() {
  const surface = () => document.querySelector('.sigma-mouse');
  const drawn = async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const gl = document.querySelector('canvas.sigma-stage').getContext('webgl2');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  };
  /** At shares of the canvas's width and height. */
  const fire = (type, across, down, details = {}) => {
    const { left, top, width, height } = surface().getBoundingClientRect();
    const init = { bubbles: true, cancelable: true, clientX: left + across * width, clientY: top + down * height };
    const Kind = type === 'wheel' ? WheelEvent : PointerEvent;
    surface().dispatchEvent(new Kind(type, { ...init, pointerType: 'mouse', isPrimary: true, ...details }));
  };
  const timed = async (work) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const frames = async (count, step) => {
    const times = [];
    for (let frame = 0; frame < count; frame++) times.push(await timed(() => (step(frame), drawn())));
    return times;
  };
  const longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask', buffered: true });

  window.probes = {
    drawn,
    longTasksSince: (time) => longTasks.filter((task) => task.startTime >= time).map((task) => task.duration),
    /** From when a layer next shows as running until it no longer does. It watches, since polling would slow the pass. */
    passMs: () =>
      new Promise((resolve) => {
        let began;
        const look = () => {
          const running = document.querySelector('[aria-label=Layers]')?.textContent.includes('Running');
          if (running) began ??= performance.now();
          if (running || began === undefined) return;
          observer.disconnect();
          resolve(performance.now() - began);
        };
        const observer = new MutationObserver(look);
        observer.observe(document.body, { subtree: true, childList: true });
        look();
      }),
    async pan(count) {
      fire('pointerdown', 0.5, 0.02);
      const times = await frames(count, (frame) => fire('pointermove', 0.5 + 0.2 * Math.sin((frame + 1) / 6), 0.05));
      fire('pointerup', 0.5, 0.05);
      return times;
    },
    zoom: (count) =>
      frames(count, (frame) => frame % 4 || fire('wheel', 0.5, 0.5, { deltaY: frame < count / 2 ? -120 : 120 })),
    /** Only the moves that landed on a node count. */
    async hover(count) {
      const times = [];
      for (let move = 0; move < count; move++) {
        const time = await timed(() => (fire('pointermove', 0.35 + (0.3 * move) / count, 0.5), drawn()));
        if (surface().style.cursor === 'pointer') times.push(time);
      }
      fire('pointerleave', 0, 0);
      return times;
    },
    search: (text) =>
      timed(async () => {
        const box = document.querySelector('#search');
        box.focus();
        box.value = text;
        box.dispatchEvent(new Event('input'));
        const found = () => document.querySelector('#search-hits')?.textContent.includes(text);
        while (!found()) await new Promise(requestAnimationFrame);
      }),
    /** From a click until nodes have been drawn at new positions, and until they have been at the next. */
    async untilNodesMove(button) {
      const start = performance.now();
      const times = [];
      await new Promise((resolve) => {
        const observer = new PerformanceObserver(async (list) => {
          if (list.getEntriesByName('nodes-moved').length === 0) return;
          await drawn();
          if (times.push(performance.now() - start) < 2) return;
          observer.disconnect();
          resolve();
        });
        observer.observe({ type: 'mark' });
        button.click();
      });
      return times;
    },
  };
}
