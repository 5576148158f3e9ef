import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { InputError } from '../core/common/index.ts';
import { parseJson } from '../formats/json.ts';
import { appFile } from './app-files.ts';
import type { Service } from './service.ts';
import type { CallOptions } from './task.ts';
import { TAKES_UPLOAD, withUpload } from './upload.ts';

export type Handler = (request: Request) => Response | Promise<Response>;

/** A reply is a stream of these, one JSON value a line: any number of updates, then a result or an error. */
export type ReplyLine =
  { progress: unknown } | { result: unknown } | { error: { kind: 'input' | 'cancelled' | 'fault'; message: string } };

/** Room for a database backup in Base64. */
const MOST_REQUEST_MB = 300;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The whole app as one function, which both hosts mount. */
export function createHandler(service: Service): Handler {
  const running = new Map<string, AbortController>();
  const app = new Hono();

  app.use(async (context, next) => {
    await next();
    context.header('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    context.header('X-Content-Type-Options', 'nosniff');
    context.header('Referrer-Policy', 'no-referrer');
  });

  app.post('/api/job.cancel', (context) => {
    running.get(context.req.header('x-job') ?? '')?.abort();
    return context.body(null, 204);
  });

  const tooLarge: ReplyLine = { error: { kind: 'input', message: `The limit is ${MOST_REQUEST_MB} MB.` } };
  const limit = bodyLimit({ maxSize: MOST_REQUEST_MB * 1e6, onError: (context) => context.json(tooLarge, 413) });
  /** Runs `work` as a job that the window can cancel, and streams what comes of it. */
  function reply(
    job: string = crypto.randomUUID(),
    work: (options: Required<CallOptions<unknown>>) => Promise<unknown>,
  ): Response {
    const cancel = new AbortController();
    running.set(job, cancel);
    return streamReply(cancel, (onProgress) =>
      work({ onProgress, signal: cancel.signal }).finally(() => running.delete(job)),
    );
  }

  app.post('/api/:name', limit, async (context) => {
    const [name, body] = [context.req.param('name'), await context.req.text()];
    return reply(context.req.header('x-job'), async (options) => {
      if (TAKES_UPLOAD.has(name)) throw new InputError(`"${name}" takes an upload.`);
      return service.callByName(name, parseJson(body), options);
    });
  });

  // The body is a file's own bytes, so the input travels in a header.
  app.post('/api/upload/:name', ({ req }) =>
    reply(req.header('x-job'), async (options) => {
      const name = req.param('name');
      if (!TAKES_UPLOAD.has(name)) throw new InputError(`"${name}" takes no upload.`);
      const input = parseJson(new URLSearchParams(req.header('x-input')).get('json') ?? '{}') as object;
      return withUpload(req.raw, options.signal, (path) => service.callByName(name, { ...input, path }, options));
    }),
  );

  app.get('*', async (context) => (await appFile(context.req.path)) ?? context.text('Not found', 404));
  return app.fetch;
}

function streamReply(
  cancel: AbortController,
  run: (onProgress: (update: unknown) => void) => Promise<unknown>,
): Response {
  const encoder = new TextEncoder();
  let listening = true;
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (line: ReplyLine): void => {
        if (listening) controller.enqueue(encoder.encode(`${JSON.stringify(line)}\n`));
      };
      void run((progress) => send({ progress }))
        .then((result) => send({ result: result ?? null }))
        .catch((error: unknown) => send(errorLine(error, cancel.signal.aborted)))
        .finally(() => {
          if (listening) controller.close();
          listening = false;
        });
    },
    cancel() {
      listening = false;
      cancel.abort();
    },
  });
  return new Response(stream, { headers: { 'Content-Type': 'application/x-ndjson', 'Cache-Control': 'no-store' } });
}

function errorLine(error: unknown, cancelled: boolean): ReplyLine {
  if (cancelled) return { error: { kind: 'cancelled', message: 'Cancelled.' } };
  if (error instanceof InputError) return { error: { kind: 'input', message: error.message } };
  console.error(error);
  const cause = error instanceof Error ? error.message : String(error);
  return { error: { kind: 'fault', message: `This calculation failed (${cause}). Your designs are not affected.` } };
}
