import { dispatch } from './dispatch.ts';
import { reportError } from './output.ts';

// `exit` does not wait for a pipe that is still open, and nothing is left to flush: every write is synchronous.
dispatch(process.argv.slice(2)).catch(reportError).then(process.exit);
