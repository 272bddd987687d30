// Random sequences of actions, after each of which the window, its export and the command must agree with a model.
import { expect, test } from 'vitest';
import { DEFAULT_LAYOUT } from '../../src/core/layout/options';
import { seededRandom } from '../../src/core/random';
import { commandFolder } from '../support/command';
import { GRAPH_FILE, Model, NODES } from './document-model';
import { startWorkspace, until } from './support';

const ENDLESS = { kind: 'custom', alpha: 0.02, beta: 8, gamma: 3, iterations: 100_000_000 };
const PROJECT = 'ring.heavytail';
const ROUNDS = 2;

const command = commandFolder();

function placesIn(table) {
  return command.rows(table).map(({ id, x, y }) => [id, Math.fround(x), Math.fround(y)]);
}

function actionsOn(app, model, random) {
  const { state, call, workspace, notices, positionsOf } = app;
  const below = (count) => Math.floor(count * random());
  const anyOf = (items) => items[below(items.length)];
  const passJob = () => workspace.jobs.find(workspace.jobs.summaries.find(({ kind }) => kind === 'layout').id);
  const anyRefinement = () => anyOf([{ kind: 'even' }, { kind: 'clusters' }, { kind: 'focus', nodes: [below(16)] }]);
  const add = async (pass) => {
    await call.addLayer({ pass });
    model.commitLayer(await model.finished(model.queued(pass)));
  };
  const layout = (weighted) => {
    const emphasis = anyOf(['distances', 'neighbourhoods']);
    return add({ kind: 'layout', ...DEFAULT_LAYOUT, emphasis, seed: below(99), iterations: 30, weighted });
  };
  const edit = (edit) => call.edit({ edit, acceptsLoss: true });
  /** Often one that is pinned or in focus. */
  const notableNode = () =>
    anyOf([below(16), ...model.state.pins, ...model.state.layers.flatMap(({ pass }) => pass.nodes ?? [])]);
  const reopen = async () => {
    await call.open({ files: app.choose({ [PROJECT]: null }) });
    model.forgetHistory();
  };
  const move = async (by) => {
    await (by < 0 ? call.undo() : call.redo());
    model.at = Math.min(model.states.length - 1, Math.max(0, model.at + by));
  };

  return {
    layout: () => layout(false),
    weightedLayout: () => layout(true),
    refine: () => add(anyRefinement()),
    setForces: () => add({ kind: 'custom', alpha: 0.05, beta: 4 + below(8), gamma: 2.5, iterations: 20 }),
    async rerun() {
      const layer = anyOf(model.state.layers.filter(({ pass }) => pass !== ENDLESS && pass.nodes?.length !== 0));
      await call.rerunLayer({ layerId: layer.id });
      model.commitLayer(await model.finished(layer));
    },
    async stop() {
      const layerId = await call.addLayer({ pass: ENDLESS });
      const before = String(model.active.positions);
      await until(async () => String(await positionsOf(layerId)) !== before);
      await call.stopJob({ jobId: passJob().id });
      await until(() => state.layers.every(({ running }) => !running));
      const { alpha, beta, gamma } = ENDLESS;
      const forces = { ...model.active.forces, alpha, beta, gamma };
      model.commitLayer({ ...model.queued(ENDLESS), status: 'stopped', forces, positions: await positionsOf(layerId) });
    },
    async drag() {
      const [node, to, pin] = [below(model.state.nodes.length), [below(20), below(20)], random() < 0.5];
      await call.moveNodes({ nodes: [node], to, pin });
      const positions = model.active.positions.slice();
      positions.set(to, 2 * node);
      const { pins } = model.state;
      model.commitLayer(
        { ...model.active, positions },
        { pins: pin ? [...pins.filter((p) => p !== node), node] : pins },
      );
    },
    async filter() {
      const limit = anyOf([24, 36, NODES.length]);
      const range = { kind: 'range', subject: 'nodes', column: model.state.columns[0], min: 0, max: limit - 1 };
      await call.setFilters({ filters: [{ ...range, enabled: limit < NODES.length }] });
      model.commit({ limit });
    },
    async analyse() {
      expect(await call.analyse({ name: 'pageRank' })).toBe('pagerank');
      model.commit({ columns: [...new Set([...model.state.columns, 'pagerank'])] });
    },
    async deleteNode() {
      const node = notableNode();
      await edit({ kind: 'delete', subject: 'nodes', items: [node] });
      model.removeNode(node);
    },
    async mergeNodes() {
      const gone = notableNode();
      const heir = (gone + 1 + below(9)) % 16;
      if (heir === gone) return;
      await edit({ kind: 'merge-nodes', nodes: [heir, gone], combineEdges: false });
      model.removeNode(gone, heir);
    },
    async deleteEdge() {
      const edge = below(model.state.edges.length);
      await edit({ kind: 'delete', subject: 'edges', items: [edge] });
      model.commit({ edges: model.state.edges.filter((_, at) => at !== edge) });
    },
    async setWeight() {
      const [edge, weight] = [below(20), 20 + random()];
      await edit({ kind: 'set-values', subject: 'edges', column: 'weight', items: [edge], value: String(weight) });
      model.commit({ edges: model.state.edges.map(([a, b, old], at) => [a, b, at === edge ? weight : old]) });
    },
    async renameColumn() {
      const [column, ...others] = model.state.columns;
      await edit({ kind: 'rename-column', subject: 'nodes', column, name: `${column}s` });
      model.commit({ columns: [`${column}s`, ...others] });
    },
    async show() {
      model.state.active = anyOf(model.state.layers).id;
      await call.showLayer({ layerId: model.state.active });
    },
    async remove() {
      const gone = anyOf(model.state.layers.filter(({ parentId }) => parentId !== null));
      if (!gone) return;
      await call.deleteLayer({ layerId: gone.id });
      const adopted = (layer) => (layer.parentId === gone.id ? { ...layer, parentId: gone.parentId } : layer);
      const layers = model.state.layers.filter((layer) => layer !== gone).map(adopted);
      model.commit({ layers, active: model.active === gone ? gone.parentId : model.state.active });
    },
    undo: () => move(-1),
    async undoAndRedo() {
      for (const by of [-1, -1, 1]) await move(by);
    },
    async saveAndReopen() {
      await call.save({});
      expect(state.unsaved).toBe(false);
      command.run(`convert ${PROJECT} -o converted.csv`);
      expect(placesIn('converted.csv')).toEqual(model.rowsOf(model.active));
      await reopen();
    },
    async refineByCommand() {
      await call.save({});
      const pass = anyRefinement();
      const flag = pass.kind === 'focus' ? `--focus n${model.state.nodes[pass.nodes[0]]}` : `--refine ${pass.kind}`;
      command.run(`layout ${PROJECT} --start file --iterations 0 --visible-only ${flag} --backend cpu -o ${PROJECT}`);
      model.commitLayer(await model.finished(model.queued(pass)));
      await reopen();
    },
    async saveDuringPass() {
      const pass = anyRefinement();
      // Paused in the same turn in which it is queued, so that it cannot have ended.
      const adding = call.addLayer({ pass });
      passJob().give('pause');
      await adding;
      await call.save({});
      expect(state.unsaved).toBe(true);
      expect(notices.splice(0).at(-1).text).toMatch(/had not finished/);
      expect(command.json(`info ${PROJECT}`).notices.join()).toMatch(/had not finished when the project was saved/);
      model.commitLayer(await model.finished(model.queued(pass)));
      await reopen();
    },
  };
}

async function expectAgreement({ state, call, notices, positionsOf }, model) {
  await until(() => state.jobs.every(({ kind }) => kind === 'scores') && state.layers.every(({ running }) => !running));
  const outline = ({ id, parentId, status, weighted, forces }) => ({ id, parentId, status, weighted, forces });
  const { layers, active, pins, columns } = model.state;
  const shown = { nodeCount: model.shown, edgeCount: model.shownEdges.length };
  expect(notices.filter(({ level }) => level === 'error')).toEqual([]);
  expect(state.layers.map(outline)).toEqual(layers.map(outline));
  expect([state.activeLayerId, state.pinned, state.shown]).toEqual([active, pins, shown]);
  expect(state.graph.nodeColumns.map(({ name }) => name)).toEqual(columns);
  for (const { id, positions } of layers) expect([...(await positionsOf(id))]).toEqual([...positions]);
  expect(placesIn(await call.exportFile({ format: 'nodes', theme: 'light' }))).toEqual(model.rowsOf(model.active));
}

test.each([1, 2, 3])('the window, its export and the command agree through random actions, seed %i', async (seed) => {
  const app = startWorkspace(command.folder);
  const model = new Model();
  await app.open({ 'ring.json': GRAPH_FILE });
  model.commitLayer(await model.finished(model.queued({ kind: 'layout', ...DEFAULT_LAYOUT })));
  model.forgetHistory();

  const random = seededRandom(seed);
  const actions = actionsOn(app, model, random);
  const shuffled = () =>
    Object.keys(actions)
      .map((name) => ({ name, place: random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ name }) => name);
  const sequence = ['weightedLayout', ...Array.from({ length: ROUNDS }, shuffled).flat()];
  for (const [at, name] of sequence.entries()) {
    try {
      await actions[name]();
      await expectAgreement(app, model);
    } catch (error) {
      throw Object.assign(error, { message: `After ${sequence.slice(0, at + 1).join(', ')}: ${error.message}` });
    }
  }
});
