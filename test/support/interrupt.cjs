// Preloaded into histx: at its Nth step on the file system, it sends the signal or throws the error named in FAULT.
const fs = require('node:fs');

const [fault, number] = process.env.FAULT.split(':');
let steps = 0;
for (const name of [
  'writeSync',
  'renameSync',
  'linkSync',
  'symlinkSync',
  'fsyncSync',
  'fchmodSync',
  'mkdirSync',
  'unlinkSync',
]) {
  const original = fs[name];
  fs[name] = (...args) => {
    const isOutput = name === 'writeSync' && args[0] <= 2;
    if (!isOutput && (fault.startsWith('SIG') || name !== 'unlinkSync') && ++steps === Number(number)) {
      process.stdout.write('fault');
      if (!fault.startsWith('SIG')) throw Object.assign(new Error(fault), { code: fault, syscall: name });
      process.kill(process.pid, fault);
    }
    return original(...args);
  };
}
