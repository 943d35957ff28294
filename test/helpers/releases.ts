import { readdirSync } from 'node:fs';
import { fixturePath } from './files';

/** The folders of test/fixtures that each freeze one release. docs/contributing.md says what they hold. */
export const RELEASES = readdirSync(fixturePath('')).filter((name) => name.startsWith('release-'));
