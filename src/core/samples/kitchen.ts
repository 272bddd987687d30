import { LABEL, WEIGHT, type Graph } from '../graph/graph';
import { GraphBuilder } from '../graph/graph-builder';
import { MEAT_AND_FISH, RECIPES } from './recipes';

const MAIN_WEIGHT = 2;

/** Dishes joined to their ingredients. The edge to a dish's main ingredient is the heavier one. */
export function kitchenGraph(): Graph {
  const builder = new GraphBuilder();
  const addNode = (name: string, kind: string, contents: string[]): number => {
    const node = builder.ids.add(name.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll(' ', '-'));
    builder.nodes.column(LABEL).set(node, name);
    builder.nodes.column('kind', 'text').set(node, kind);
    builder.nodes.column('meat or fish', 'boolean').set(
      node,
      contents.some((item) => MEAT_AND_FISH.includes(item)),
    );
    return node;
  };
  for (const [cuisine, dishes] of Object.entries(RECIPES)) {
    for (const [name, recipe] of Object.entries(dishes)) {
      const ingredients = recipe.split(', ');
      const dish = addNode(name, 'dish', ingredients);
      builder.nodes.column('cuisine', 'text').set(dish, cuisine);
      ingredients.forEach((ingredient, place) => {
        const edge = builder.addEdge(dish, addNode(ingredient, 'ingredient', [ingredient]));
        builder.edges.column(WEIGHT, 'number').set(edge, place === 0 ? MAIN_WEIGHT : 1);
      });
    }
  }
  return builder.finish();
}
