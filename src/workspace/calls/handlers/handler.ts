import type { CallName, Input, Result } from '../../protocol';
import type { Workspace } from '../../workspace';
import type { Client } from '../client';

export type Handlers<Names extends CallName> = {
  [Name in Names]: (workspace: Workspace, input: Input<Name>, client: Client) => Result<Name> | Promise<Result<Name>>;
};
