#!/usr/bin/env node
import { CommanderError } from 'commander';
import { RoommatesError } from '../support/error';
import { messagePartsOf } from '../support/message';
import { EXIT, say } from './output';
import { createProgram } from './program';

// A reader that has seen enough, such as `head`, closes the pipe. That is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  say(`error: Cannot write the output: ${error.message}`);
  process.exit(EXIT.failed);
});
process.stderr.on('error', () => {});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.failed;
  else if (error instanceof RoommatesError) {
    say(['error: ', messagePartsOf(error)]);
    process.exitCode = EXIT.failed;
  } else {
    console.error('This is a bug in stable-roommates; please report it.', error);
    // Whatever was left open, such as a thread or a socket, would keep the process alive for ever.
    process.stderr.write('', () => process.exit(EXIT.bug));
  }
}
