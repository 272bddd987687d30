import type { GraphDocument } from '../../core/document/document';
import { addColumn, deleteColumn, renameColumn, retypeColumn, setValues } from './column-edits';
import type { Edit, Edited, EditOf } from './edit';
import { deleteItems, mergeDuplicates, mergeNodes, mergeRepeatedEdges } from './item-edits';

const EDITS: { [Kind in Edit['kind']]: (document: GraphDocument, edit: EditOf<Kind>) => Edited } = {
  'set-values': setValues,
  'add-column': addColumn,
  'rename-column': renameColumn,
  'retype-column': retypeColumn,
  'delete-column': deleteColumn,
  delete: deleteItems,
  'merge-nodes': mergeNodes,
  'merge-duplicates': mergeDuplicates,
  'merge-repeated-edges': mergeRepeatedEdges,
};

export function applyEdit(document: GraphDocument, edit: Edit): Edited {
  return EDITS[edit.kind](document, edit as never);
}
