// Preloaded into a compiler, so that it says how much memory it took at most.
process.on('exit', () => console.log(`peak ${process.resourceUsage().maxRSS} kB`));
