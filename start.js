// What `npm start` and `node .` run. The library is what "exports" in package.json names.
// The start script has `exec`, because some shells would keep a SIGTERM from the bot. Windows has no `exec`, and takes
// the script's second half.
process.argv.splice(2, 0, 'start');
await import('./scripts/runebox.js');
