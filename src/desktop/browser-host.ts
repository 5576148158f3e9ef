import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Handler } from '../service/handler.ts';

const METHODS = ['GET', 'HEAD', 'POST'];

export interface BrowserHost {
  /** The app's address, with the token in it. */
  url: string;
  close(): Promise<void>;
}

/**
 * Serves `handler` on the loopback address. The token is the first part of every path and not a cookie, since
 * browsers send a cookie to every port of a host.
 */
export async function startBrowserHost(handler: Handler, port = 0): Promise<BrowserHost> {
  const prefix = Buffer.from(`/${randomBytes(18).toString('base64url')}/`);
  const server = createServer();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;

  const guarded: Handler = (request) => {
    // A foreign Host is how DNS rebinding looks; a foreign Origin is another site's page.
    if (request.headers.get('host') !== host || (request.headers.get('origin') ?? origin) !== origin) {
      return new Response('Rotorsmith answers its own window only.', { status: 403 });
    }
    const { pathname } = new URL(request.url);
    const offered = Buffer.from(pathname.slice(0, prefix.length));
    if (offered.length !== prefix.length || !timingSafeEqual(offered, prefix)) {
      return new Response('Open the whole address that Rotorsmith printed when it started.', { status: 403 });
    }
    return handler(new Request(origin + pathname.slice(prefix.length - 1), request));
  };
  const listener = getRequestListener(guarded);
  server.on('request', (request, response) => {
    // Some methods, such as TRACE, cannot even be made into a `Request`.
    if (METHODS.includes(request.method ?? '')) void listener(request, response);
    else response.writeHead(405, { Allow: METHODS.join(', ') }).end();
  });

  return {
    url: origin + prefix.toString(),
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
