// Loaded into a server: tells the benchmark how much processor time, in microseconds, the process has used.
process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send!(user + system);
});
