import { errorOf } from '../support/error';
import { message, option } from '../support/message';

/** A Redis URL, taken apart. The client is given these parts and never the text, which it would read differently. */
export interface RedisAddress {
  /** The host and port, which is all that a message may show. */
  label: string;
  /** Options of the ioredis client. */
  client: {
    host: string;
    port: number;
    db: number;
    username?: string;
    password?: string;
    family?: number;
    tls?: object;
  };
}

const DEFAULT_PORT = 6379;

export function parseRedisUrl(text: unknown): RedisAddress {
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  // An "@" after the host shows that a "/", "?" or "#" in the password has cut it short.
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || /@/.test(url.pathname + url.search + url.hash)) {
    throw invalidUrl('be a URL such as redis://host:6379, with any password percent-encoded');
  }
  // The query may give any option of the client, such as family=6.
  const query = Object.fromEntries(url.searchParams);
  const database = url.pathname.slice(1) || query.db || '0';
  if (!/^\d+$/.test(database)) throw invalidUrl('have a number as its database, as in redis://host:6379/2');
  return {
    label: url.host,
    client: {
      ...query,
      host: url.hostname.replace(/^\[(.*)\]$/, '$1'),
      port: Number(url.port || query.port || DEFAULT_PORT),
      db: Number(database),
      username: percentDecoded(url.username) || query.username,
      password: percentDecoded(url.password) || query.password,
      family: Number(query.family ?? 0),
      ...(url.protocol === 'rediss:' && { tls: {} }),
    },
  };
}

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
