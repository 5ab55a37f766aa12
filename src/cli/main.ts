import { version } from '../../package.json';
import { HELP, readArguments } from './arguments.js';
import { Project } from './project/Project.js';
import { runDoctor } from './runDoctor.js';
import { runProgress } from './runProgress.js';
import { UsageError } from './UsageError.js';

const COMMANDS = { doctor: runDoctor, progress: runProgress };

try {
  const call = readArguments(process.argv.slice(2));
  if (typeof call === 'string') console.log(call === 'help' ? HELP : version);
  else process.exitCode = COMMANDS[call.command](new Project(call.folder), call);
} catch (error) {
  console.error('ngreact-islands:', error instanceof UsageError ? error.message : error);
  // Never 1, which would say that the project was read and has findings.
  process.exitCode = 2;
}
