// Astro's own command with telemetry off, which a package.json script cannot say in a way that every shell accepts.
process.env.ASTRO_TELEMETRY_DISABLED = '1';
await import('../node_modules/astro/astro.js');
