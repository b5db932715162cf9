// What `npm start` and `node .` run. The start script has `exec`, because some shells would keep a SIGTERM from the bot.
// Windows has no `exec`, and takes the script's second half.
if (require.main === module) {
  process.argv.splice(2, 0, 'start');
  import('./scripts/runebox.js');
} else {
  // Requiring the folder by its path goes by "main" too, and must give the library.
  module.exports = require('./dist/index.js');
}
