// npm run stress -- [APPENDS EDITS KILLS]
import { stress } from './stress-runs.ts';

const [appends = 10_000, edits = 200, kills = 200] = process.argv.slice(2).map(Number);
const result = await stress({ appends, edits, kills });
console.table(result);
process.exitCode = result.lost + result.doubled + result.damaged === 0 ? 0 : 1;
