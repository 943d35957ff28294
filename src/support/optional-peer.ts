import { errorOf } from './error';

/** Loads packages that are not installed with this one, or says how to install them. */
export async function loadPeers<T>(purpose: string, packages: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (!String((error as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) throw error;
    throw errorOf('MISSING_DEPENDENCY', `${purpose} needs more packages. Run: npm install ${packages}`);
  }
}
