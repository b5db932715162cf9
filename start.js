// What `npm start` and `node .` run. The library is what "exports" in package.json names.
process.argv.splice(2, 0, 'start');
await import('./scripts/runebox.js');
