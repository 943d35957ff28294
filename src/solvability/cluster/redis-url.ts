import { errorOf } from '../../support/error';
import { message, option } from '../../support/message';

const DEFAULT_PORT = 6379;
const MAX_PORT = 65_535;
/** Both IPv4 and IPv6. */
const ANY_FAMILY = 0;

/** The client is given these parts and never the text, which it would read differently. */
export function parseRedisUrl(text: unknown) {
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  // An "@" after the host shows that a "/", "?" or "#" in the password has cut it short.
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || /@/.test(url.pathname + url.search + url.hash)) {
    throw invalidUrl('be a URL such as redis://host:6379, with any password percent-encoded');
  }
  const query = Object.fromEntries(url.searchParams);
  const database = url.pathname.slice(1) || query.db || '0';
  if (!/^\d+$/.test(database)) throw invalidUrl('have a number as its database, as in redis://host:6379/2');
  const port = Number(url.port || query.port || DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 1 || port > MAX_PORT) {
    throw invalidUrl(`have a port from 1 to ${MAX_PORT}`);
  }
  if (query.keyPrefix) {
    throw errorOf(
      'INVALID_OPTION',
      message`${option('redis')} must have no keyPrefix. To keep clusters apart, give each its own ${option('queue')}.`,
    );
  }
  // Only what says how to reach the server is taken from the query. The client would take its other
  // options, such as time-outs and callbacks, as text, and then fail in the middle of a run.
  return {
    /** The host and port, which is all that a message may show. */
    label: url.host,
    client: {
      host: url.hostname.replace(/^\[(.*)\]$/, '$1'),
      port,
      db: Number(database),
      username: percentDecoded(url.username) || query.username,
      password: percentDecoded(url.password) || query.password,
      family: Number(query.family?.match(/[46]/)?.[0] ?? ANY_FAMILY),
      path: query.path,
      connectionName: query.connectionName,
      ...(query.protocol === '2' && { protocol: 2 as const }),
      // The value may name one of the client's sets of certificates, as in tls=RedisCloudFixed.
      ...((url.protocol === 'rediss:' || isOn(query.tls)) && { tls: { profile: query.tls } as object }),
    },
  };
}

const isOn = (value = '') => !/^(?:|0|false|no|off)$/i.test(value);

/** The value is never shown, since a malformed URL may still hold a password. */
const invalidUrl = (must: string) => errorOf('INVALID_OPTION', message`${option('redis')} must ${must}.`);

/** A "%" that starts no valid escape stands for itself. */
function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
