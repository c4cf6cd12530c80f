// npm runs this on install from a checkout or a git URL. With --global it leaves out the build tools, so get them first.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/tsx')) {
  execSync('npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts', { stdio: 'inherit' });
}
execSync('node --import tsx .config/build.ts --types', { stdio: 'inherit' });
