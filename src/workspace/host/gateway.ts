import * as v from 'valibot';
import { InputError } from '../../core/errors';
import { HANDLERS } from '../calls/handlers';
import { describeError } from '../threads/failure';
import type { CallName, Events, Message, Packet } from '../protocol';
import { INPUTS } from '../protocol/inputs';
import type { Workspace } from '../workspace';
import type { Client } from '../calls/client';
import { packetsOf } from './packet-writer';

const REQUEST = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ id: v.pipe(v.number(), v.safeInteger()), call: v.string(), input: v.optional(v.unknown()) }),
);

/** One window's way into the workspace, the same behind either transport. Nothing passes it unvalidated. */
export class Gateway {
  /** Ends the flow of events. */
  readonly close: () => void;

  /** `send` resolves when the transport is ready for more. */
  constructor(
    private readonly workspace: Workspace,
    private readonly client: Client,
    private readonly send: (packet: Packet) => Promise<void>,
  ) {
    this.close = workspace.broadcast.subscribe((event, payload) => this.emit(event, payload));
  }

  emit<Name extends keyof Events>(event: Name, payload: Events[Name]): void {
    void this.write({ event, payload });
  }

  async receive(text: unknown): Promise<void> {
    const request = v.safeParse(REQUEST, text);
    if (!request.success) return;
    const { id, call, input } = request.output;
    const reply = await this.perform(call, input).then(
      (result) => ({ id, result }),
      (error: unknown) => ({ id, error: describeError(error) }),
    );
    this.workspace.broadcast.flush();
    await this.write(reply);
  }

  private async perform(call: string, input: unknown): Promise<unknown> {
    if (!Object.hasOwn(INPUTS, call)) throw new InputError(`There is no call named "${call}".`);
    const checked = v.safeParse(INPUTS[call as CallName], input, { abortEarly: true });
    if (checked.success) return HANDLERS[call as CallName](this.workspace, checked.output as never, this.client);
    const [issue] = checked.issues;
    throw new InputError(`${v.getDotPath(issue) ?? 'The input'} is not valid for ${call}. ${issue.message}.`);
  }

  private async write(message: Message): Promise<void> {
    for (const packet of packetsOf(message)) await this.send(packet);
  }
}
